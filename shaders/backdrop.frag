// The sky, and an endless ground with its shadows and a grid of round metric lengths.
in vec4 seen;

out vec4 pixel;

vec3 sky(vec3 ray) {
  vec3 color = mix(horizon, vec3(0.42, 0.58, 0.8) * mix(0.06, 1.0, daylight), 1.0 - exp(-max(ray.y, 0.0) * 2.2));
  return color + sunLight * 0.25 * pow(max(dot(ray, towardSun), 0.0), 24.0) * smoothstep(0.0, 0.1, ray.y);
}

float gridLines(vec2 cells) {
  vec2 pixels = max(fwidth(cells), 1e-6);
  vec2 away = abs(fract(cells + 0.5) - 0.5) / pixels;
  return (1.0 - min(min(away.x, away.y), 1.0)) * (1.0 - smoothstep(0.04, 0.25, max(pixels.x, pixels.y)));
}

void main() {
  vec3 ray = normalize(seen.xyz - eye * seen.w);
  float height = eye.y - groundLevel;
  vec3 position = eye + ray * (height / max(-ray.y, 1e-5));
  bool onFloor = hasTable && (height < 0.0 || distance(position.xz, middle.xz) > tableRadius);
  if (onFloor) {
    height = eye.y - floorLevel;
    position = eye + ray * (height / max(-ray.y, 1e-5));
  }
  vec2 cells = position.xz / (onFloor ? 5.0 * gridSpacing : gridSpacing);
  float lines = 0.09 * gridLines(cells) + 0.1 * gridLines(cells / 10.0);

  vec4 onRealFloor = vec4(0.0);
  vec3 color = sky(ray);
  if (ray.y < 0.0 && height > 0.0) {
    const vec3 normal = vec3(0.0, 1.0, 0.0);
    float away = distance(position.xz, middle.xz) / groundExtent;
    vec2 open = onFloor ? vec2(0.45, 0.6) : counts.y == 1 ? openness(position, normal) : daylightAt(position, normal);
    vec3 earth = vec3(0.54, 0.525, 0.48) * (1.0 - lines * exp(-away * away * 0.5));
    vec3 lit = earth * (ambient(normal) * open.y * 1.1 + sunLight * (max(towardSun.y, 0.0) * open.x * 0.85) +
                        (onFloor ? vec3(0.0) : lampLight(position, normal, 0.0)));
    float haze = 1.0 - exp(-max(away - 0.6, 0.0) * 0.16);
    color = mix(lit, horizon, max(haze, smoothstep(-0.04, 0.0, ray.y)));
    // In AR only shadows and lamplight are added to the real floor.
    vec3 glow = min(lampLight(position, normal, 0.0) * 0.3, 0.45);
    onRealFloor = vec4(glow, max(0.42 * (1.0 - open.x), max(glow.r, max(glow.g, glow.b))));
  }
  pixel = counts.y == 1 ? onRealFloor : vec4(toneMapped(color), 1.0);
  if (counts.z != 0) pixel = vec4(0.965, 0.957, 0.933, 1.0);
}
