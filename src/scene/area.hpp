#pragma once

#include <utility>
#include <vector>

#include "language/current_blocks.hpp"
#include "scene/bitmap.hpp"
#include "scene/raster.hpp"

namespace pleach {

// Some `area` blocks together, relative to an origin.
class Area {
 public:
  Area() = default;
  // Names that no block has just now add nothing.
  Area(const CurrentBlocks& blocks, const Word& names, Point origin);

  bool contains(Vec2 point) const;
  const Rect& bounds() const { return bounds_; }

 private:
  std::vector<Rect> rects_;
  std::vector<Vec3> circles_;
  std::vector<std::pair<Rect, Bitmap>> paintings_;
  Rect bounds_{Vec2(infinity), Vec2(-infinity)};
};

}  // namespace pleach
