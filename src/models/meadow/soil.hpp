// A meadow's ground: what covers it, finely, and its moisture, pests and light, coarsely.
#pragma once

#include "base/random.hpp"
#include "shapes/shapes.hpp"
#include "models/meadow/stand.hpp"
#include "scene/stage.hpp"

namespace pleach {

// Nearly square cells over the whole meadow.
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

  // Calls visit(index, centre) for each cell that the patch touches.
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

class Soil {
 public:
  enum Surface : uint8_t { Open = 0, Paved = 1, Taken = 2 };
  struct Plot {
    float moisture = 1, pests = 0, light = 1;
    int32_t sprayedUntil = 0;
  };

  explicit Soil(Vec2 size);

  // One day of drying, rain and pests.
  void weather(const Block& meadow, int32_t now, Random& random);
  // Finds the ground that props and structures take, and the shade that they and tall plants cast. The stage
  // is relative to `origin`, and the shapes are not. Returns whether more ground is taken than before.
  bool survey(const Stage& stage, const Shapes& shapes, Point origin, const Stand& stand);

  bool isOpen(Vec2 point) const { return surface[fine.indexAt(point)] == Open; }
  const Plot& at(Vec2 point) const { return plots[coarse.indexAt(point)]; }
  Plot& at(Vec2 point) { return plots[coarse.indexAt(point)]; }

  Raster fine, coarse;
  PagedArray<uint8_t> surface;
  std::vector<Plot> plots;

 private:
  bool takeGround(const Stage& stage, const Shapes& shapes, Vec3 origin);

  bool surveyed_ = false, anyTaken_ = false;
};

}  // namespace pleach
