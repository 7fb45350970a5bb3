#include "scene/props/panel.hpp"

namespace pleach {

PanelKind::PanelKind() : PropKind("panel", "A box that blocks light and growth. Some plants creep over it.") {
  roles = {.place = at, .turn = turn, .size = size};
}
const PanelKind panelKind;

Solid PanelKind::solidOf(const Block& prop) const {
  return {Solid::Form::Box, Vec3(0), prop.point(size) / 2.0F,
          glm::mat3_cast(rotationOfTurn(prop.point(turn)))};
}

}  // namespace pleach
