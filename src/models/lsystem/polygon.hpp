#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "base/vectors.hpp"

namespace pleach {

// Triangles that fill a roughly flat outline, as indices of its corners. It may be concave.
std::vector<std::array<uint32_t, 3>> triangulate(std::span<const Vec3> outline);

}  // namespace pleach
