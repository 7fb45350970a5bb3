// A vertex of a Tube (src/render/tube_builder.hpp), found from its index alone.
uniform highp usampler2D tubes;
uniform int sides, count;

out vec3 position, normal;
out vec4 tint;
out vec2 finish;

const int tubesPerInstance = 64, tubesPerRow = 512, texelsPerTube = 3;

vec4 bytes(uint word) { return vec4(uvec4(word, word >> 8, word >> 16, word >> 24) & 255u); }

void main() {
  int tube = gl_InstanceID * tubesPerInstance + gl_VertexID / (2 * sides);
  int end = gl_VertexID & 1;
  ivec2 texel = ivec2(tube % tubesPerRow * texelsPerTube, tube / tubesPerRow);
  vec4 ring = uintBitsToFloat(texelFetch(tubes, texel + ivec2(end, 0), 0));
  uvec4 rest = texelFetch(tubes, texel + ivec2(2, 0), 0);
  uint color = end == 0 ? rest.z : rest.w;
  vec4 frame = normalize(bytes((end == 0 ? rest.x : rest.y) ^ 0x80808080u) - 128.0);

  float around = float(gl_VertexID / 2 % sides) * 2.0 * pi / float(sides);
  float latitude = (float(color >> 25) - 63.0) / 63.0 * pi / 2.0;
  vec3 outward = vec3(cos(around), 0.0, -sin(around));
  // Much thinner than a pixel, a tube would break into dots.
  float radius = max(ring.w, (counts.z != 0 ? 0.65 : 0.4) * pixelAngle * distance(ring.xyz, eye) * cos(latitude));

  position = ring.xyz + rotate(frame, outward) * radius;
  normal = rotate(frame, outward * cos(latitude) + vec3(0.0, sin(latitude), 0.0));
  tint = vec4(toLinear(bytes(color).rgb / 255.0), 1.0);
  finish = vec2(float(color >> 24 & 1u), 0.0);
  gl_Position = tube < count ? toClip * vec4(position, 1.0) : vec4(2.0, 2.0, 2.0, 1.0);
}
