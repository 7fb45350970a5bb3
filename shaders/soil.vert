// A meadow's ground, as 16 by 16 squares just above the endless one.
uniform vec3 centre;
uniform vec2 size;

out vec3 position;
out vec2 place;

void main() {
  const int corners[6] = int[6](0, 2, 1, 1, 2, 3);
  int corner = corners[gl_VertexID % 6], square = gl_VertexID / 6;
  place = vec2((square & 15) + (corner & 1), (square >> 4) + (corner >> 1)) / 16.0;
  position = centre + vec3((place.x - 0.5) * size.x, 2e-4 * extent, (place.y - 0.5) * size.y);
  gl_Position = toClip * vec4(position, 1.0);
}
