layout(location = 0) in vec3 corner;
layout(location = 1) in vec4 color;

out vec3 position, normal;
out vec4 tint;
out vec2 finish;

void main() {
  position = corner;
  normal = vec3(0.0, 1.0, 0.0);
  tint = vec4(toLinear(color.rgb), 1.0);
  finish = vec2(1.0, 0.0);
  gl_Position = toClip * vec4(position, 1.0);
}
