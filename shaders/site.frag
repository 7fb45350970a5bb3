// A site is matt, and each face is flat and lit on the side that is seen.
in vec3 fromEye;
in vec3 tint;

uniform vec2 look;  // The SiteDrawing::Look, and 1 while it is selected.

out vec4 pixel;

void main() {
  vec3 position = eye + fromEye;
  vec3 n = normalize(cross(normalize(dFdx(fromEye)), normalize(dFdy(fromEye))));
  float facing = max(dot(n, towardSun), 0.0);
  vec3 lamps = lampLight(position, n, 0.0);
  if (look.x > 1.5) {
    // As on the real floor, only the design's shadows and lamplight are added.
    vec3 glow = min(lamps * 0.3, 0.45);
    float shadow = facing > 0.0 ? (1.0 - openness(position, n).x) * pastSites(position, n) * min(3.0 * facing, 1.0) : 0.0;
    pixel = vec4(glow, max(0.42 * shadow, max(glow.r, max(glow.g, glow.b))));
    return;
  }
  // No paint is as white as a modeller's default, and the faces of one that was would be lost in the glare.
  vec3 paint = look.x > 0.5 ? vec3(0.74, 0.73, 0.7) : tint * min(1.0, 0.74 / max(tint.r, max(tint.g, tint.b + 1e-6)));
  paint = mix(paint, vec3(1.0, 0.34, 0.03), 0.16 * look.y);
  vec2 open = facing > 0.0 ? daylightAt(position, n) : vec2(0.0, 0.88);
  // The sky is brighter on one side, which tells apart the walls that are in shade.
  float side = 1.0 + 0.16 * dot(n.xz, vec2(0.5, 0.87));
  pixel = vec4(toneMapped(paint * (ambient(n) * (open.y * side) + sunLight * (sqrt(facing) * open.x * 0.85) + lamps)), 1.0);
}
