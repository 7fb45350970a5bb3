// A prop where another hides it. It is tested from a little nearer, so that the parts of one robot do
// not show through each other.
in vec3 position, normal;
in vec4 tint;

out vec4 pixel;

void main() {
  vec3 toEye = normalize(eye - position);
  vec4 clip = toClip * vec4(position + toEye * min(0.045 * extent, 0.5 * distance(eye, position)), 1.0);
  gl_FragDepth = clip.z / clip.w * 0.5 + 0.5;
  float facing = abs(dot(normalize(normal), toEye));
  pixel = vec4(pow(tint.rgb, vec3(1.0 / 2.2)) * (0.3 + 0.35 * facing), 1.0) * 0.34;
}
