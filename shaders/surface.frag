in vec3 position, normal;
in vec4 tint;
in vec2 finish;  // Flat shading, and glow.

uniform float thin;  // 1 for leaves and petals, which are seen from both sides and let light through.

out vec4 pixel;

void main() {
  vec3 toEye = normalize(eye - position);
  vec3 facet = cross(dFdx(position) / extent, dFdy(position) / extent);
  vec3 n = normalize(finish.x > 0.5 ? facet * 1e6 : normal);

  if (thin > 0.5 && finish.x < 0.5 && !gl_FrontFacing) n = -n;
  float facing = dot(n, towardSun);
  vec2 open = daylightAt(position, facing < 0.0 && thin > 0.5 ? -n : n);
  float diffuse = max(facing, -facing * thin * 0.6) * open.x;
  float gloss = pow(max(dot(n, normalize(toEye + towardSun)), 0.0), 36.0) * 0.14;
  float rim = pow(1.0 - clamp(dot(n, toEye), 0.0, 1.0), 4.0) * 0.1;
  // Less of the sky reaches what is near the ground.
  float sky = open.y * mix(0.72, 1.0, smoothstep(0.0, 0.12 * extent, position.y - groundLevel));

  vec3 color = tint.rgb * (ambient(n) * (sky + 0.2 * thin) + sunLight * diffuse * 1.2 + lampLight(position, n, 0.6 * thin));
  color += sunLight * (gloss * diffuse) + skyLight * (rim * sky);
  pixel = vec4(toneMapped(mix(color, tint.rgb, counts.z == 1 ? 0.75 : finish.y)), 1.0) * tint.a;
}
