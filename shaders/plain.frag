// Handles, arrows and controllers keep their colours in any light.
in vec3 position, normal;
in vec4 tint;

out vec4 pixel;

void main() {
  float facing = abs(dot(normalize(normal), normalize(eye - position)));
  pixel = vec4(pow(tint.rgb * (0.5 + 0.3 * facing + 0.2 * normalize(normal).y), vec3(1.0 / 2.2)), 1.0) * tint.a;
}
