// The depth of the real world, from a coarse grid of metres that covers the view.
uniform highp sampler2D depths;
uniform vec2 depthTerms;  // Of the projection.

in vec2 place;

out vec4 pixel;

void main() {
  pixel = vec4(0.0);
  // A little further than measured, so that what stands on a surface is not swallowed by its noise.
  float metres = texture(depths, vec2(place.x, 1.0 - place.y)).r * 1.04 + 0.04;
  gl_FragDepth = clamp((depthTerms.y / metres - depthTerms.x) * 0.5 + 0.5, 0.0, 1.0);
}
