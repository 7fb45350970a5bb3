#pragma once

#include <cstdint>

#include "language/design.hpp"
#include "models/swarm/tables.hpp"

namespace pleach {

// A `breeder` block as it acts once (von Mammen and Jacob 2009, section V).
struct BreederAct {
  const Block& breeder;
  BreederDoes does;
  uint8_t mark;  // 1 + its place among the design's breeders, by which agents remember it.

  bool reaches(Point point) const {
    return glm::distance(point, breeder.exactPoint(breederKind.at)) <= breeder.number(breederKind.radius);
  }
};

}  // namespace pleach
