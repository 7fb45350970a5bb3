#pragma once

#include <algorithm>
#include <cstddef>

#include "base/vectors.hpp"

namespace pleach {

// Part of the ground, as x and z from some origin.
struct Rect {
  Vec2 low, high;

  static Rect around(Vec2 centre, float reach) { return {centre - reach, centre + reach}; }
  Rect within(const Rect& other) const { return {glm::max(low, other.low), glm::min(high, other.high)}; }
  bool empty() const { return low.x > high.x || low.y > high.y; }
  bool contains(Vec2 p) const { return p.x >= low.x && p.y >= low.y && p.x <= high.x && p.y <= high.y; }
};

// Nearly square cells over a rectangle, whose centre is the origin.
struct Raster {
  Raster(Vec2 size, float finest, float mostAcross)
      : half(size / 2.0F),
        cells(glm::max(glm::round(size / std::max(finest, std::max(size.x, size.y) / mostAcross)), 1.0F)),
        side(size / Vec2(cells)) {}

  size_t count() const { return cells.x * cells.y; }
  glm::ivec2 cellAt(Vec2 point) const {
    return glm::ivec2(glm::clamp((point + half) / side, Vec2(0), Vec2(cells - 1)));
  }
  size_t indexAt(Vec2 point) const { return cellAt(point).y * cells.x + cellAt(point).x; }

  // Calls visit(index, centre) for each cell that the rectangle touches.
  template <class Visit>
  void forEachIn(Rect rect, Visit visit) const {
    if (rect.within({-half, half}).empty()) return;
    for (int row = cellAt(rect.low).y; row <= cellAt(rect.high).y; ++row) {
      for (int column = cellAt(rect.low).x; column <= cellAt(rect.high).x; ++column)
        visit(static_cast<size_t>(row) * cells.x + column, (Vec2(column, row) + 0.5F) * side - half);
    }
  }

  Vec2 half;
  glm::ivec2 cells;
  Vec2 side;
};

}  // namespace pleach
