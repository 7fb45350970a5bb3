#include "studio/tools/placing.hpp"

#include <fmt/core.h>

#include "scene/tables.hpp"
#include "scene/props/panel.hpp"
#include "scene/props/pole.hpp"
#include "models/plant/tables.hpp"

namespace pleach {
namespace {

// The height stays exact, so that it stands on what was pointed at.
std::string standing(const Workspace& workspace, Vec3 foot, float above = 0) {
  return fmt::format("at {} {} {}", rounded(foot.x, workspace.grid()),
                     rounded(foot.y + above * workspace.scale(), workspace.scale() / 1000),
                     rounded(foot.z, workspace.grid()));
}

std::string sized(const Workspace& workspace, double length) {
  return fmt::format("{:.3g}", length * workspace.scale());
}

}  // namespace

void placeSeed(Workspace& workspace, Vec3 foot, std::string_view preset) {
  std::string body = fmt::format("preset {}; {}", preset, standing(workspace, foot));
  if (workspace.scale() != 1) body += "; scale " + sized(workspace, 1);
  workspace.add(plantKind, preset, body);
}

void placeLamp(Workspace& workspace, Vec3 foot, bool aimAtPlants) {
  Vec3 aim = foot + Vec3(0, 0, 1.5F * workspace.scale());
  float least = infinity;
  for (size_t i = 0; i < workspace.blocks().size() && aimAtPlants; ++i) {
    const Block* plant = workspace.blocks()[i];
    if (plant == nullptr || !plant->is(plantKind) || glm::distance(plant->point(plantKind.at), foot) >= least)
      continue;
    least = glm::distance(plant->point(plantKind.at), foot);
    aim = plant->point(plantKind.at) + up * (0.8F * workspace.scale());
  }
  std::string body =
      fmt::format("{}; aim {}; cone 80", standing(workspace, foot, 1.5F), rounded(aim, workspace.grid()));
  if (workspace.scale() != 1) body += "; size " + sized(workspace, 0.14);
  workspace.add(lampKind, "lamp", body);
}

void placePanel(Workspace& workspace, Vec3 foot, Vec3 viewer) {
  const bool facesX = std::abs(viewer.x - foot.x) > std::abs(viewer.z - foot.z);
  workspace.add(panelKind, "panel",
            fmt::format("{}; size {} {} {}{}", standing(workspace, foot, 0.5F), sized(workspace, 1), sized(workspace, 1),
                        sized(workspace, 0.04), facesX ? "; turn 0 90 0" : ""));
}

void placePole(Workspace& workspace, Vec3 foot) {
  workspace.add(
      poleKind, "pole",
      fmt::format("{}; height {}; radius {}", standing(workspace, foot), sized(workspace, 2), sized(workspace, 0.03)));
}

}  // namespace pleach
