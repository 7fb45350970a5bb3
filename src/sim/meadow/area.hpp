#pragma once

#include "design/bitmap.hpp"
#include "design/cast.hpp"
#include "sim/meadow/stand.hpp"

namespace pleach {

// Some `area` blocks together, relative to an origin.
class Area {
 public:
  Area() = default;
  // Names that the cast lacks just now add nothing.
  Area(const Cast& cast, const Word& names, Point origin);

  bool contains(Vec2 point) const;
  const Patch& bounds() const { return bounds_; }

 private:
  std::vector<Patch> rects_;
  std::vector<Vec3> circles_;
  std::vector<std::pair<Patch, Bitmap>> paintings_;
  Patch bounds_{Vec2(infinity), Vec2(-infinity)};
};

}  // namespace pleach
