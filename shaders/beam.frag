// A lamp's cone, as if in a slight haze. It ends where a prop stops the light.
in vec3 position, normal;
in vec4 tint;
in vec2 finish;  // y is the index of the spot.

out vec4 pixel;

void main() {
  int i = int(finish.y + 0.5);
  vec3 lamp = spots[i].positionAndCos.xyz;
  float fade = pow(max(1.0 - distance(lamp, position) / spots[i].directionAndReach.w, 0.0), 1.4);
  float depth = sqrt(abs(dot(normalize(normal), normalize(eye - position))));
  float alpha = 0.34 * fade * depth * reaches(i, position, vec3(0.0)) * min(spots[i].colorAndPower.w + 0.25, 1.0);
  pixel = vec4(pow(tint.rgb, vec3(1.0 / 2.2)), 1.0) * alpha;
}
