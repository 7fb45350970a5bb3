layout(location = 0) in vec3 corner;
layout(location = 1) in vec4 color;

uniform mat4 placement;

out vec3 fromEye;  // It keeps its precision near the eye, where a face's normal is taken from it.
out vec3 tint;

void main() {
  vec4 position = placement * vec4(corner, 1.0);
  fromEye = position.xyz - eye;
  tint = toLinear(color.rgb);
  gl_Position = toClip * position;
}
