#include "scene/props/wire.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

namespace pleach {

WireKind::WireKind() : PropKind("wire", "A wire, rope or rod from point to point, for plants to climb.") {
  roles = {.points = through};
  addCopying();
}
const WireKind wireKind;

void WireKind::check(Design& design, std::span<const Span> names, Diagnostics& diagnostics) const {
  for (const size_t i : design.indicesOf(*this)) {
    if (design.blocks[i][through].numbers.size() < 6)
      diagnostics.add(names[i], "a wire needs two points at least", "write it like `through 0 0 0  0 2 1`");
  }
}

double WireKind::piecesOf(const Block& prop) const {
  return std::max(static_cast<double>(prop[through].numbers.size()) / 3 - 1, 0.0);
}

std::vector<Solid> WireKind::solidsOf(const Block& prop) const {
  const std::vector<Point> points = prop.points(through);
  std::vector<Solid> solids;
  for (size_t i = 1; i < points.size(); ++i)
    solids.push_back(Solid::capsule(points[i - 1] - points[0], points[i] - points[0], prop.number(radius)));
  return solids;
}

}  // namespace pleach
