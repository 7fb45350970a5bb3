#include "studio/tools/placing_tool.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "language/characters.hpp"
#include "models/plant/tables.hpp"
#include "scene/props/panel.hpp"
#include "scene/props/pole.hpp"
#include "scene/tables.hpp"

namespace pleach {

namespace {

// The height stays exact, so that it stands on what was pointed at.
std::string standing(const Workspace& workspace, Vec3 foot, float above = 0) {
  return fmt::format("{} {} {}", rounded(foot.x, workspace.grid()),
                     rounded(foot.y + above * workspace.scale(), workspace.scale() / 1000),
                     rounded(foot.z, workspace.grid()));
}

std::string sized(const Workspace& workspace, double length) {
  return fmt::format("{:.3g}", length * workspace.scale());
}

void placeSeed(Workspace& workspace, Vec3 foot, const std::string& preset) {
  std::vector<Change> plant{{plantKind.preset, preset}, {plantKind.at, standing(workspace, foot)}};
  if (workspace.scale() != 1) plant.push_back({plantKind.scale, sized(workspace, 1)});
  workspace.add(plantKind, preset, plant);
}

// It aims at the nearest plant, or else at the ground just ahead of it.
void placeLamp(Workspace& workspace, Vec3 foot, bool aimAtPlants) {
  Vec3 aim = foot + Vec3(0, 0, 1.5F * workspace.scale());
  float least = infinity;
  for (const Block* plant : workspace.blocks().all(plantKind)) {
    const Vec3 at = plant->point(plantKind.at);
    if (!aimAtPlants || glm::distance(at, foot) >= least) continue;
    least = glm::distance(at, foot);
    aim = at + up * (0.8F * workspace.scale());
  }
  std::vector<Change> lamp{{lampKind.at, standing(workspace, foot, 1.5F)},
                           {lampKind.aim, rounded(aim, workspace.grid())},
                           {lampKind.cone, "80"}};
  if (workspace.scale() != 1) lamp.push_back({lampKind.size, sized(workspace, 0.14)});
  workspace.add(lampKind, "lamp", lamp);
}

// It faces `viewer`, to the nearest quarter turn.
void placePanel(Workspace& workspace, Vec3 foot, Vec3 viewer) {
  std::vector<Change> panel{
      {panelKind.at, standing(workspace, foot, 0.5F)},
      {panelKind.size, fmt::format("{0} {0} {1}", sized(workspace, 1), sized(workspace, 0.04))}};
  if (std::abs(viewer.x - foot.x) > std::abs(viewer.z - foot.z)) panel.push_back({panelKind.turn, "0 90 0"});
  workspace.add(panelKind, "panel", panel);
}

void placePole(Workspace& workspace, Vec3 foot) {
  workspace.add(poleKind, "pole",
                {{poleKind.at, standing(workspace, foot)},
                 {poleKind.height, sized(workspace, 2)},
                 {poleKind.radius, sized(workspace, 0.03)}});
}

}  // namespace

bool PlacingTool::run(const ToolUse& use, std::string_view command) {
  const std::vector<std::string_view>& presets = plantKind.preset.property().choices;
  if (std::count(presets.begin(), presets.end(), command) == 0) return false;
  use.take(seedTool);
  preset_ = command;
  return true;
}

std::vector<Choice> PlacingTool::choices(const Workspace& /*workspace*/, const ToolId& inHand) const {
  return &inHand == &seedTool ? seedChoices(preset_) : std::vector<Choice>();
}

void PlacingTool::act(const ToolUse& use, const Pick& target, const Pointer& pointer) {
  if (use.is(seedTool)) placeSeed(use.workspace, target.point, preset_);
  if (use.is(lampTool)) placeLamp(use.workspace, target.point, aimsNewLamps);
  if (use.is(panelTool)) placePanel(use.workspace, target.point, pointer.ray.origin);
  if (use.is(poleTool)) placePole(use.workspace, target.point);
  use.take(selectTool);
}

std::vector<Choice> PlacingTool::seedChoices(std::string_view active) {
  std::vector<Choice> out;
  for (const std::string_view preset : plantKind.preset.property().choices)
    out.push_back({std::string(preset), capitalised(preset), preset == active});
  return out;
}

}  // namespace pleach
