// The real world as a sheet over the view, with a corner at each of a depth sensor's samples and a rim round them.
uniform highp sampler2D depths;  // In metres, top row first.
uniform vec2 depthTerms;         // Of the projection.

void main() {
  const int corners[6] = int[6](0, 1, 2, 2, 1, 3);
  int side = textureSize(depths, 0).x, corner = corners[gl_VertexID % 6], square = gl_VertexID / 6;
  ivec2 cell = ivec2(square % (side + 1) + (corner & 1), square / (side + 1) + (corner >> 1)) - 1;
  // A little further than measured, so that what stands on a surface is not swallowed by its noise.
  float metres = texelFetch(depths, clamp(cell, 0, side - 1), 0).r * 1.04 + 0.04;
  vec2 place = (vec2(cell) + 0.5) / float(side) * 2.0 - 1.0;
  gl_Position = vec4(place.x, -place.y, clamp(depthTerms.y / metres - depthTerms.x, -1.0, 1.0), 1.0);
}
