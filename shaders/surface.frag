in vec3 position, normal;
in vec4 tint;
flat in vec2 finish;  // Flat shading, and glow.

out vec4 pixel;

void main() {
  vec3 toEye = normalize(eye - position);
  vec3 facet = cross(dFdx(position) / extent, dFdy(position) / extent);
  vec3 n = normalize(finish.x > 0.5 ? facet * 1e6 : normal);

  vec2 open = openness(position, n);
  float facing = dot(n, towardSun);
  float diffuse = max(facing, 0.0) * open.x;
  float gloss = pow(max(dot(n, normalize(toEye + towardSun)), 0.0), 36.0) * 0.14;
  float rim = pow(1.0 - clamp(dot(n, toEye), 0.0, 1.0), 4.0) * 0.1;
  // Less of the sky reaches what is near the ground.
  float sky = open.y * mix(0.72, 1.0, smoothstep(0.0, 0.12 * extent, position.y - groundLevel));

  vec3 color = tint.rgb * (ambient(n) * sky + sunLight * diffuse * 1.2);
  color += sunLight * (gloss * diffuse) + skyLight * (rim * sky);
  pixel = vec4(toneMapped(mix(color, tint.rgb, finish.y)), 1.0) * tint.a;
}
