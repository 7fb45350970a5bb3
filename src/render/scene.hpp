// Everything that the renderer is told about a frame, apart from the shapes.
#pragma once

#include <cstdint>
#include <vector>

#include "base/color.hpp"
#include "base/vectors.hpp"

namespace pleach {

struct View {
  Mat4 view;  // From design units to the eye. It may scale, evenly.
  Mat4 projection;
  glm::ivec4 viewport;  // x, y, width and height in pixels.

  Vec3 eye() const { return glm::inverse(view)[3]; }
  // The angle that a pixel covers.
  float pixelAngle() const { return 2 / (projection[1][1] * static_cast<float>(viewport.w)); }
};

struct Scene {
  std::vector<View> views;
  uint32_t framebuffer = 0;
  uint32_t triangleBudget = 0;  // For all views and the shadow pass together.

  Vec3 towardSun = unit(Vec3(-0.55F, 0.78F, 0.42F));
  float groundLevel = 0;
  float metresPerUnit = 1;
};

}  // namespace pleach
