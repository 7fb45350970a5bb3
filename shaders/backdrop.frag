// The sky, and an endless ground with its shadows. A plain one has a grid of round metric lengths.
in vec4 seen;

out vec4 pixel;

vec3 sky(vec3 ray) {
  if (style > 0.5) return horizon.ggg * 0.74;
  float toward = max(dot(ray, towardSun), 0.0), height = max(ray.y, 0.0);
  vec3 color = mix(horizon, zenith, 1.0 - exp(-height * (3.4 - 1.6 * toward)));
  return color + sunLight * (0.12 * pow(toward, 5.0) + 0.3 * pow(toward, 90.0) + 4.0 * smoothstep(0.99990, 0.99996, toward)) * smoothstep(0.0, 0.06, height);
}

float gridLines(vec2 cells) {
  vec2 pixels = max(fwidth(cells), 1e-6);
  vec2 away = abs(fract(cells + 0.5) - 0.5) / pixels;
  return (1.0 - min(min(away.x, away.y), 1.0)) * (1.0 - smoothstep(0.04, 0.25, max(pixels.x, pixels.y)));
}

// One tile is read at two scales, under slow waves, so that it does not seem to repeat.
vec3 groundAt(vec2 metres) {
  float layer = 15.0 + earth.w;  // As src/render/sprig_store.hpp has it.
  vec4 fine = texture(paintings, vec3(metres * 1.45, layer), -0.6);
  float broad = texture(paintings, vec3(mat2(0.8, 0.6, -0.6, 0.8) * metres / 5.3, layer)).a  - 0.5;
  vec2 waves = sin(metres * 0.31 + 1.7 * sin(metres.yx * 0.19 + 1.0));
  broad += 0.25 * waves.x * waves.y;
  vec3 color = earth.rgb * (2.0 * fine.x);
  if (earth.w < 1.5) return color * (1.0 + 0.2 * broad) * (1.0 + (0.5 * broad + fine.y - 0.5) * vec3(0.4, 0.05, 0.1));
  color *= (1.0 + 0.14 * broad) * (1.0 + (fine.y - 0.5) * vec3(0.2, 0.0, -0.25));
  if (earth.w < 2.5) return color;
  // Slabs of 0.9 by 0.6 m, in a running bond.
  vec2 slabs = metres / vec2(0.9, 0.6), pixels = max(fwidth(slabs), 1e-6), joint = 0.004 / vec2(0.9, 0.6);
  slabs.x += 0.5 * floor(slabs.y);
  vec2 inJoint = clamp((joint - abs(fract(slabs + 0.5) - 0.5)) / pixels + 0.5, vec2(0.0), min(2.0 * joint / pixels, 1.0));
  float own = fract(sin(dot(floor(slabs), vec2(12.9898, 78.233))) * 437.585) - 0.5;
  return color * (1.0 + 0.16 * own * (1.0 - smoothstep(0.1, 0.5, max(pixels.x, pixels.y)))) * (1.0 - 0.65 * max(inJoint.x, inJoint.y));
}

void main() {
  bool isParallel = parallel != vec3(0.0);
  vec3 from = isParallel ? seen.xyz / seen.w : eye;
  vec3 ray = isParallel ? parallel : normalize(seen.xyz - eye * seen.w);
  float height = from.y - groundLevel;
  vec3 position = from + ray * (height / max(-ray.y, 1e-5));
  bool onFloor = hasTable && (height < 0.0 || distance(position.xz, middle.xz) > tableRadius);
  if (onFloor) {
    height = from.y - floorLevel;
    position = from + ray * (height / max(-ray.y, 1e-5));
  }
  vec2 cells = position.xz / (onFloor ? 5.0 * gridSpacing : gridSpacing);
  float lines = 0.09 * gridLines(cells) + 0.1 * gridLines(cells / 10.0);
  bool painted = earth.w > 0.5 && style < 0.5 && counts.y == 0;
  vec3 own = painted ? groundAt(position.xz / metre) : earth.rgb;
  float below = -height / max(fwidth(height), 1e-12);

  vec4 onRealFloor = vec4(0.0);
  vec3 color = sky(isParallel ? vec3(0.0, 0.06, 0.0) : ray);
  if (ray.y < -1e-4 && (height > 0.0 || isParallel)) {
    const vec3 normal = vec3(0.0, 1.0, 0.0);
    float away = distance(position.xz, middle.xz) / (painted ? max(3.0 * groundExtent, 30.0 * metre) : groundExtent);
    if (onFloor) own = vec3(0.54, 0.525, 0.48);
    if (onFloor || (!painted && style < 0.5)) own *= 1.0 - lines * exp(-away * away * 0.5);
    vec3 light = mattLight(position, normal, onRealFloor);
    vec3 lit = own * (onFloor ? 0.65 * ambient(normal) + 0.3 * sunLight : light);
    float haze = 1.0 - exp(-max(away - 0.6, 0.0) * 0.16);
    color = isParallel ? lit : mix(lit, color, max(haze, smoothstep(-0.02, 0.0, ray.y)));
  }
  pixel = counts.y == 1 ? onRealFloor : vec4(toneMapped(color), 1.0);
  // In an elevation the ground is cut, under a heavy line.
  if (isParallel && ray.y > -1e-4 && below > 0.0) pixel.rgb = below < 2.0 ? vec3(0.2) : style > 1.5 ? paper : vec3(0.84, 0.83, 0.8);
  if (counts.z != 0) pixel = vec4(0.965, 0.957, 0.933, 1.0);
}
