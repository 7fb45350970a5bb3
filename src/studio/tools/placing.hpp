// New blocks, with sizes that suit the design.
#pragma once

#include "studio/workbench.hpp"

namespace pleach {

inline const std::vector<std::string_view>& plantPresets() {
  return tableOf(Kind::Plant).properties[0].choices;
}

void placeSeed(Workbench& bench, Vec3 foot, std::string_view preset);
// It aims at the nearest plant, or else at the ground just ahead of it.
void placeLamp(Workbench& bench, Vec3 foot, bool aimAtPlants);
// It faces `viewer`, to the nearest quarter turn.
void placePanel(Workbench& bench, Vec3 foot, Vec3 viewer);
void placePole(Workbench& bench, Vec3 foot);

}  // namespace pleach
