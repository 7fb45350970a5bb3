// A vertex of a Tube (src/render/tube_builder.hpp), found from its index alone.
uniform highp usampler2D tubes;
uniform int sides, count;

out vec3 position, normal, sideways;
out vec4 tint, bark;
out float painting;

const int tubesPerInstance = 64, tubesPerRow = 512, texelsPerTube = 4;
const float firstSpecies = 3.0;  // A Kindred.

void main() {
  int tube = gl_InstanceID * tubesPerInstance + gl_VertexID / (2 * sides + 2);
  int end = gl_VertexID & 1;
  ivec2 texel = ivec2(tube % tubesPerRow * texelsPerTube, tube / tubesPerRow);
  vec4 ring = uintBitsToFloat(texelFetch(tubes, texel + ivec2(end, 0), 0));
  uvec4 rest = texelFetch(tubes, texel + ivec2(2, 0), 0);
  uint color = end == 0 ? rest.z : rest.w;
  vec4 frame = normalize(bytes((end == 0 ? rest.x : rest.y) ^ 0x80808080u) - 128.0);

  uvec4 skin = texelFetch(tubes, texel + ivec2(3, 0), 0);
  vec4 fit = bytes(end == 0 ? skin.z : skin.w);

  int corner = gl_VertexID / 2 % (sides + 1);
  float around = float(corner % sides) * 2.0 * pi / float(sides);
  float latitude = (float(color >> 25) - 63.0) / 63.0 * pi / 2.0;
  vec3 outward = vec3(cos(around), 0.0, -sin(around));
  // Much thinner than a pixel, a tube would break into dots. But a real plant's thousands of twigs keep their
  // own width once they are that thin, or a far crown would turn the colour of its bark.
  float least = (counts.z != 0 ? 0.65 : 0.4) * pixelAngle * distance(ring.xyz, eye) * cos(latitude);
  float widened = fit.w >= firstSpecies && style < 1.5 ? smoothstep(0.25, 0.8, ring.w / (least + 1e-20)) : 1.0;
  float radius = mix(ring.w, max(ring.w, least), widened);

  float buttresses = floor(fit.z / 16.0) * (0.2 / 15.0);
  radius *= 1.0 + buttresses * (sin(5.0 * around) + 0.5 * sin(2.0 * around + ring.x));

  position = ring.xyz + rotate(frame, outward) * radius;
  sideways = rotate(frame, vec3(outward.z, 0.0, -outward.x));
  normal = rotate(frame, outward * cos(latitude) + vec3(0.0, sin(latitude), 0.0)) - sideways * (4.0 * buttresses * cos(5.0 * around));
  tint = vec4(toLinear(bytes(color).rgb / 255.0), float(color >> 24 & 1u));
  bark = vec4(float(corner) / float(sides), uintBitsToFloat(end == 0 ? skin.x : skin.y), fit.x * (8.0 / 255.0), fit.y / 255.0);
  painting = fit.w;
  gl_Position = tube < count ? toClip * vec4(position + swayAt(ring.xyz) * (mod(fit.z, 16.0) / 15.0), 1.0) : vec4(2.0, 2.0, 2.0, 1.0);
}
