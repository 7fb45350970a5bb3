// New blocks, with sizes that suit the design.
#pragma once

#include "studio/workspace.hpp"
#include "models/plant/tables.hpp"

namespace pleach {

inline const std::vector<std::string_view>& plantPresets() {
  return plantKind.preset.property().choices;
}

void placeSeed(Workspace& workspace, Vec3 foot, std::string_view preset);
// It aims at the nearest plant, or else at the ground just ahead of it.
void placeLamp(Workspace& workspace, Vec3 foot, bool aimAtPlants);
// It faces `viewer`, to the nearest quarter turn.
void placePanel(Workspace& workspace, Vec3 foot, Vec3 viewer);
void placePole(Workspace& workspace, Vec3 foot);

}  // namespace pleach
