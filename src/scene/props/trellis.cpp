#include "scene/props/trellis.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace pleach {

TrellisKind::TrellisKind() : PropKind("trellis", "A grid of wires or battens, for plants to climb.") {
  roles = {.place = at, .turn = turn, .size = size};
  addCopying();
}
const TrellisKind trellisKind;

// A bay of under a fiftieth is taken for rounding, as in a spacing of 0.333.
double TrellisKind::wiresOf(const Block& prop, size_t axis) const {
  const double side = prop[size].numbers[axis];
  const double bay = prop[spacing].numbers[axis];
  return bay == 0 ? 0 : side == 0 ? 1 : std::max(std::ceil(side / bay - 0.02), 1.0) + 1;
}

std::vector<Solid> TrellisKind::solidsOf(const Block& prop) const {
  const glm::mat3 axes = glm::mat3_cast(rotationOfTurn(prop.point(turn)));
  std::vector<Solid> solids;
  for (const int axis : {0, 1}) {
    const double side = prop[size].numbers[axis];
    const Vec3 half = axes[1 - axis] * (prop.number(size, 1 - axis) / 2);
    for (int i = 0, count = static_cast<int>(wiresOf(prop, axis)); i < count; ++i) {
      const double along = i + 1 < count ? i * prop[spacing].numbers[axis] : side;
      const Vec3 middle = axes[axis] * static_cast<float>(along - side / 2);
      solids.push_back(Solid::capsule(middle - half, middle + half, prop.number(radius)));
    }
  }
  return solids;
}

}  // namespace pleach
