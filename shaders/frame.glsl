// What every shader knows about the frame. Lengths are in design units.
// No varying is flat, which is slow through Metal and Direct3D, and no shader writes depth, which would stop
// a tiled GPU from rejecting hidden pixels early.
precision highp float;
precision highp int;

struct Spot {
  vec4 positionAndCos, directionAndReach, colorAndPower;
};

layout(std140) uniform Frame {
  mat4 toClip, fromClip, toShadow;
  vec3 eye;
  float pixelAngle;
  vec3 towardSun;
  float shadowRadius;
  vec3 middle;
  float groundLevel;
  float gridSpacing, extent, daylight, floorLevel;
  ivec3 counts;        // Of spots, 1 in AR, and the DrawList::Paper.
  float groundExtent;  // With the sites, like the middle.
  Spot spots[8];
  vec4 lampAtlas, siteAtlas;  // Columns, rows, the texels across a tile, and the count of tiles.
  mat4 toSiteShadow[2], toLampShadow[32];
};

const float pi = 3.14159265;

// Above a floor, the ground is a round table.
#define hasTable (groundLevel - floorLevel > 1e-3 * groundExtent)
#define tableRadius (0.55 * groundExtent)

vec3 rotate(vec4 q, vec3 v) { return v + 2.0 * cross(q.xyz, cross(q.xyz, v) + q.w * v); }

vec3 toLinear(vec3 srgb) { return pow(srgb, vec3(2.2)); }
