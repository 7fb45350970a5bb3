#pragma once

#include <cstddef>
#include <cstdint>

#include "shapes/looks/look.hpp"
#include "shapes/shapes.hpp"

namespace pleach {

// A ball that is smooth from near by, as those of Layer::Balls are not: a segment of next to no length.
inline void addSmoothBall(Shapes& shapes, Vec3 centre, float radius, Color color, uint16_t owner) {
  const Vec3 half = up * (radius / 200);
  shapes.redrawn.push({centre - half, radius, centre + half, radius, -1,
                       static_cast<uint32_t>(shapes.redrawn.size()), color, owner});
  shapes.bounds.include(centre, radius);
}

inline void noteSmoothLook(Shapes& shapes, size_t block) {
  shapes.note(looksReadout, {static_cast<uint16_t>(block), Kindred::Smooth});
}

}  // namespace pleach
