layout(location = 0) in vec3 corner;
layout(location = 1) in vec4 normalAndShade;
layout(location = 2) in vec3 origin;
layout(location = 3) in vec4 color;
layout(location = 4) in vec4 scaleAndGlow;
layout(location = 5) in vec4 rotation;

uniform float thinnest;  // In pixels, of its radius about y.
uniform float nearer;    // A share of the extent by which its depth is brought toward the eye.

out vec3 position, normal;
out vec4 tint;
out vec2 finish;

void main() {
  vec3 scale = scaleAndGlow.xyz;
  if (thinnest > 0.0) {
    vec3 onAxis = origin + rotate(rotation, vec3(0.0, corner.y * scale.y, 0.0));
    scale.xz = max(scale.xz, thinnest * pixelAngle * distance(eye, onAxis));
  }
  position = origin + rotate(rotation, corner * scale);
  normal = rotate(rotation, normalize(normalAndShade.xyz / max(scaleAndGlow.xyz, 1e-9)));
  tint = vec4(toLinear(color.rgb) * normalAndShade.w, color.a);
  finish = vec2(0.0, scaleAndGlow.w);
  float share = min(nearer * extent / max(distance(eye, position), 1e-9), 0.5);
  gl_Position = toClip * vec4(mix(position, eye, share), 1.0);
}
