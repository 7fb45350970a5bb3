// A prop where another hides it.
in vec3 position, normal;
in vec4 tint;

out vec4 pixel;

void main() {
  float facing = abs(dot(normalize(normal), normalize(eye - position)));
  pixel = vec4(pow(tint.rgb, vec3(1.0 / 2.2)) * (0.3 + 0.35 * facing), 1.0) * 0.34;
}
