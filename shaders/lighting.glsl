// Daylight, shadow and tone mapping, for every fragment shader.
uniform highp sampler2DShadow shadowMap, lampShadows, siteShadows;
uniform highp sampler2D shadowDepths;

#define sunLight (vec3(1.15, 1.03, 0.87) * daylight)
#define skyLight mix(vec3(0.13, 0.17, 0.27), vec3(0.5, 0.57, 0.68), daylight)
#define bounceLight mix(vec3(0.1, 0.11, 0.15), vec3(0.36, 0.33, 0.28), daylight)
#define horizon mix(vec3(0.05, 0.08, 0.15), vec3(0.86, 0.87, 0.85), daylight)

// Jimenez's interleaved gradient noise.
float grain() { return fract(52.9829189 * fract(dot(gl_FragCoord.xy, vec2(0.06711056, 0.00583715)))); }

// Percentage-closer soft shadows (Fernando 2005): the further the blocker, the wider the penumbra.
// x is the share of the sun that shows, y a rough share of the sky.
vec2 openness(vec3 position, vec3 normal) {
  const float texel = 1.0 / 2048.0;
  const float widest = 14.0 * texel;
  const mat2 goldenTurn = mat2(-0.737369, 0.675490, -0.675490, -0.737369);
  vec3 at = (toShadow * vec4(position + normal * (shadowRadius * 5.0 * texel), 1.0)).xyz * 0.5 + 0.5;
  if (counts.z != 0 || any(greaterThan(abs(at.xy - 0.5), vec2(0.5)))) return vec2(1.0);

  // Follow the receiver's own plane, or a wide filter finds it shadowing itself.
  vec3 facing = mat3(toShadow) * normal;
  vec2 slope = clamp(-facing.xy / min(facing.z, -1e-9), -4.0, 4.0);
  float angle = grain() * 2.0 * pi;
  vec2 arm = vec2(cos(angle), sin(angle));
  float found = 0.0, gaps = 0.0;
  for (int i = 0; i < 8; ++i) {
    vec2 offset = arm * (widest * float(i) / 7.0);
    float depth = textureLod(shadowDepths, at.xy + offset, 0.0).r;
    float gap = at.z + dot(slope, offset) - depth;
    float blocks = step(3.0 * texel, gap) * step(depth, 0.9999);
    found += blocks;
    gaps += blocks * gap;
    arm = goldenTurn * arm;
  }
  if (found == 0.0) return vec2(1.0);

  float radius = clamp(gaps / found * 0.011, texel, widest);
  float lit = 0.0;
  for (int i = 0; i < 12; ++i) {
    vec2 offset = arm * (radius * sqrt((float(i) + 0.5) / 12.0));
    float depth = min(at.z + dot(slope, offset) - 2.0 * texel, 0.9999);
    lit += textureLod(shadowMap, vec3(at.xy + offset, depth), 0.0);
    arm = goldenTurn * arm;
  }
  lit /= 12.0;
  return vec2(lit, 1.0 - (1.0 - lit) * found * 0.03);
}

// How much of a tile's light shows at a point of its clip space.
float lightInTile(highp sampler2DShadow atlas, vec4 grid, int tile, vec3 clip) {
  vec3 at = clip * 0.5 + 0.5;
  vec2 corner = vec2(tile % int(grid.x), tile / int(grid.x));
  float texel = 1.0 / grid.z, lit = 0.0;
  for (int i = 0; i < 4; ++i) {
    vec2 place = clamp(at.xy + (vec2(i & 1, i >> 1) - 0.5) * texel, texel, 1.0 - texel);
    lit += textureLod(atlas, vec3((corner + place) / grid.xy, min(at.z, 0.99999)), 0.0);
  }
  return lit / 4.0;
}

// The share of the sun that the sites leave. The second tile is the finer, and fades into the first at its edge.
float pastSites(vec3 position, vec3 normal) {
  float lit = 0.0, left = 1.0;
  for (int tile = int(siteAtlas.w) - 1; tile >= 0 && left > 0.0; --tile) {
    mat4 view = toSiteShadow[tile];
    if (view[3].w == 0.0) continue;
    float texel = 2.0 / (siteAtlas.z * length(vec3(view[0].x, view[1].x, view[2].x)));
    vec3 clip = (view * vec4(position + normal * (1.5 * texel), 1.0)).xyz;
    float share = left * clamp((1.0 - max(abs(clip.x), abs(clip.y))) * (tile == 0 ? 1e3 : 10.0), 0.0, 1.0);
    if (share > 0.0) lit += share * lightInTile(siteShadows, siteAtlas, tile, clip);
    left -= share;
  }
  return lit + left;
}

// As openness(), with the sites. Within their shadow, that of the growth does not show.
vec2 daylightAt(vec3 position, vec3 normal) {
  float past = pastSites(position, normal);
  return past > 0.0 ? mix(vec2(0.0, 0.88), openness(position, normal), past) : vec2(0.0, 0.88);
}

// As src/render/shadow_views.cpp gives them out.
int tilesOf(int spot) { return spots[spot].positionAndCos.w >= 0.32 ? 1 : 4; }

// How much of a lamp shows past the props and sites.
float reaches(int spot, vec3 position, vec3 normal) {
  int tile = 0;
  for (int i = 0; i < spot; ++i) tile += tilesOf(i);
  vec3 away = position - spots[spot].positionAndCos.xyz;
  if (tilesOf(spot) == 4) {
    vec4 faces = vec4(away.x) * vec4(1, 1, -1, -1) + vec4(away.y) * vec4(1, -1, 1, -1) + vec4(away.z) * vec4(1, -1, -1, 1);
    tile += max(faces.x, faces.y) > max(faces.z, faces.w) ? (faces.x > faces.y ? 0 : 1) : (faces.z > faces.w ? 2 : 3);
  }
  if (tile >= int(lampAtlas.w)) return 1.0;
  vec4 clip = toLampShadow[tile] * vec4(position + normal * (length(away) * 4.0 / lampAtlas.z), 1.0);
  return clip.w > 0.0 ? lightInTile(lampShadows, lampAtlas, tile, clip.xyz / clip.w) : 1.0;
}

// `wrap` is how much of the light also reaches the side that faces away.
vec3 lampLight(vec3 position, vec3 normal, float wrap) {
  vec3 sum = vec3(0.0);
  for (int i = 0; i < counts.x; ++i) {
    vec3 lamp = spots[i].positionAndCos.xyz;
    vec3 toward = normalize(lamp - position);
    float edge = spots[i].positionAndCos.w;
    float inCone = smoothstep(edge, mix(edge, 1.0, 0.15) + 1e-5, -dot(toward, spots[i].directionAndReach.xyz));
    if (inCone == 0.0) continue;
    float facing = dot(normal, toward);
    float far = distance(lamp, position) / spots[i].directionAndReach.w;
    sum += spots[i].colorAndPower.rgb * (spots[i].colorAndPower.w * inCone * max(facing, -facing * wrap) *
                                         reaches(i, position, facing < 0.0 ? -normal : normal) * 1.9 / (1.0 + far * far * far));
  }
  return sum;
}

vec3 ambient(vec3 normal) { return mix(bounceLight, skyLight, normal.y * 0.5 + 0.5); }

// Linear below a shoulder, so that a design's colours stay its own, and whitening above it.
vec3 toneMapped(vec3 color) {
  const float shoulder = 0.7;
  float peak = max(color.r, max(color.g, color.b));
  if (peak > shoulder) {
    float mapped = 1.0 - (1.0 - shoulder) * (1.0 - shoulder) / (peak + 1.0 - 2.0 * shoulder);
    color = mix(color * (mapped / peak), vec3(mapped), 1.0 - 1.0 / (0.25 * (peak - mapped) + 1.0));
  }
  return pow(color, vec3(1.0 / 2.2)) + (grain() - 0.5) / 255.0;
}
