// Handles and arrows keep their colours in any light.
in vec3 position, normal;
in vec4 tint;

out vec4 pixel;

void main() {
  float facing = abs(dot(normalize(normal), normalize(eye - position)));
  pixel = vec4(pow(tint.rgb * (0.7 + 0.3 * facing), vec3(1.0 / 2.2)), 1.0) * tint.a;
}
