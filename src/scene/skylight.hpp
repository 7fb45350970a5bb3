#pragma once

#include <array>
#include <cstddef>

#include "base/vectors.hpp"

namespace pleach {

// The daylight of a growing season as directions that each bring as much. Any few in a row, from an even
// place on, are a fair sample of it.
struct Skylight {
  static constexpr size_t count = 96;

  std::array<Vec3, count> toward;
  float power;  // In the open.
};

}  // namespace pleach
