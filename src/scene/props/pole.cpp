#include "scene/props/pole.hpp"

#include <vector>

namespace pleach {

PoleKind::PoleKind() : PropKind("pole", "A cylinder that blocks light and growth. Some plants twine up it.") {
  roles = {.place = at, .turn = turn};
  addCopying();
}
const PoleKind poleKind;

std::vector<Solid> PoleKind::solidsOf(const Block& prop) const {
  const glm::mat3 axes = glm::mat3_cast(rotationOfTurn(prop.point(turn)));
  const Vec3 half(prop.number(radius), prop.number(height) / 2, prop.number(radius));
  return {{Solid::Form::Cylinder, axes[1] * half.y, half, axes}};
}

}  // namespace pleach
