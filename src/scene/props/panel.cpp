#include "scene/props/panel.hpp"

#include <vector>

namespace pleach {

PanelKind::PanelKind() : PropKind("panel", "A box that blocks light and growth. Some plants creep over it.") {
  roles = {.place = at, .turn = turn, .size = size};
  addCopying();
}
const PanelKind panelKind;

std::vector<Solid> PanelKind::solidsOf(const Block& prop) const {
  return {
      {Solid::Form::Box, Vec3(0), prop.point(size) / 2.0F, glm::mat3_cast(rotationOfTurn(prop.point(turn)))}};
}

}  // namespace pleach
