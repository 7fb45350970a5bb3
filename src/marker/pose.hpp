// Where the tag is, from its four corners in a picture.
#pragma once

#include <array>

#include "base/vectors.hpp"

namespace pleach {

// In pixels from the top left: the sheet's bottom left, bottom right, top right and top left.
using Corners = std::array<glm::dvec2, 4>;

// A pinhole camera with square pixels, looking along -z with y up.
struct Lens {
  glm::dvec2 centre;
  double focal;  // In pixels.

  glm::dvec2 project(Point p) const { return centre + glm::dvec2(-p.x, p.y) * (focal / p.z); }
};

// From the sheet's space to the camera's.
struct TagPose {
  glm::dquat rotation;
  Point position;
  double error;  // The sum of the squared pixels by which its corners miss.
};

// A small square looks much the same tilted toward the camera as away. These are both, the better first.
std::array<TagPose, 2> posesFrom(const Corners& corners, const Lens& lens);

}  // namespace pleach
