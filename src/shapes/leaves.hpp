#pragma once

#include <cstdint>
#include <vector>

#include "shapes/shapes.hpp"

namespace pleach {

// A leaf, or a spray of them, as one flat piece.
struct LeafRecord {
  uint16_t owner;
  Vec3 position;  // Its middle.
  Vec3 normal;
  float area;  // Of one side.
};

// Those that are out.
std::vector<LeafRecord> leavesIn(const Shapes& shapes);

}  // namespace pleach
