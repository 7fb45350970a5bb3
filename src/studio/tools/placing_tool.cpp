#include "studio/tools/placing_tool.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <ctime>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "language/characters.hpp"
#include "models/plant/tables.hpp"
#include "models/shoot/tables.hpp"
#include "scene/props/panel.hpp"
#include "scene/props/pole.hpp"
#include "scene/props/site.hpp"
#include "scene/tables.hpp"
#include "scene/weather.hpp"
#include "studio/tools/transform.hpp"
#include "world/schema.hpp"

namespace pleach {

namespace {

std::string standing(const Workspace& workspace, Vec3 foot, float above = 0) {
  return written(workspace, foot + up * (above * workspace.scale()));
}

std::string sized(const Workspace& workspace, double length) {
  return fmt::format("{:.3g}", length * workspace.scale());
}

constexpr std::string_view shootSuffix = "-shoot";

// The presets of plants, and then those of shoots, as `bean-shoot`.
std::vector<std::string> allSeeds() {
  const std::vector<std::string_view>& plants = plantKind.preset.property().choices;
  std::vector<std::string> seeds(plants.begin(), plants.end());
  for (const std::string_view preset : shootKind.preset.property().choices)
    seeds.push_back(fmt::format("{}{}", preset, shootSuffix));
  return seeds;
}

SeedGroup groupOf(std::string_view seed) {
  if (seed.ends_with(shootSuffix)) return SeedGroup::Shoots;
  const PresetKind kind = kindOfPreset(plantKind.preset.of(seed));
  return kind == PresetKind::Tree      ? SeedGroup::Trees
         : kind == PresetKind::Climber ? SeedGroup::Climbers
                                       : SeedGroup::ByRules;
}

// The first thing that grows in a design sets its clock: `pace`, and `end` unless it has `steps`.
void startClock(Workspace& workspace, const Change& pace, const Change& end, std::string_view gesture) {
  const Design& design = *workspace.document.design();
  if (design.settings[pace.key].given || design.calendar().on ||
      std::any_of(design.blocks.begin(), design.blocks.end(),
                  [](const Block& block) { return block.kind->grows; }))
    return;
  const bool open = !design.settings[settingsKind.steps].given;
  if (design.events.empty()) workspace.playback.seek(0);
  const bool blank = workspace.document.text().find_first_not_of(" \t\r\n") == std::string::npos;
  Result<std::string> text = edit(blank ? std::string(versionLine) + '\n' : workspace.document.text())
                                 .set({"", pace.key.name(), pace.value});
  if (text && open) text = edit(*text).set({"", end.key.name(), end.value});
  workspace.commit(std::move(text), gesture);
}

// A real plant is given ten years, from next spring.
void startCalendar(Workspace& workspace, std::string_view gesture) {
  const bool south = placeOf(*workspace.document.design()).latitude < 0;
  const Date today = dateOf(static_cast<double>(std::time(nullptr)) / secondsInADay);
  const int month = south ? 9 : 3, year = today.year + (today.month < month ? 0 : 1);
  startClock(workspace, {settingsKind.start, writeTime(dayOf({year, month, 1}))},
             {settingsKind.until, writeTime(dayOf(south ? Date{year + 11, 1, 15} : Date{year + 10, 7, 15}))},
             gesture);
}

// It is given three days.
void placeShoot(Workspace& workspace, Vec3 foot, std::string_view seed, std::string_view gesture) {
  seed.remove_suffix(shootSuffix.size());
  startClock(workspace, {settingsKind.stepTime, "10 minutes"}, {settingsKind.steps, "432"}, gesture);
  workspace.add(shootKind, "shoot",
                {{shootKind.preset, std::string(seed)}, {shootKind.at, standing(workspace, foot)}}, gesture);
}

void placeSeed(Workspace& workspace, Vec3 foot, const std::string& preset, std::vector<Change> more = {},
               std::string_view gesture = "seed") {
  if (groupOf(preset) == SeedGroup::Shoots) return placeShoot(workspace, foot, preset, gesture);
  more.insert(more.begin(), {{plantKind.preset, preset}, {plantKind.at, standing(workspace, foot)}});
  if (groupOf(preset) != SeedGroup::ByRules) {
    startCalendar(workspace, gesture);
  } else if (workspace.scale() != 1) {
    more.push_back({plantKind.scale, sized(workspace, 1)});
  }
  workspace.add(plantKind, preset, more, gesture);
}

// About a metre apart, and trees five.
int plantsInRow(const Workspace& workspace, Vec3 span, std::string_view preset) {
  constexpr float most = 200;
  return static_cast<int>(
             std::clamp(std::round(glm::length(level(span)) / workspace.scale() /
                                   (preset == "tree" || groupOf(preset) == SeedGroup::Trees ? 5.0F : 1.0F)),
                        1.0F, most)) +
         1;
}

// On the level it is one block. Copies cannot follow a slope, so there each plant is its own, as each shoot
// is.
void placeRow(Workspace& workspace, Vec3 from, Vec3 to, const std::string& preset) {
  const int count = plantsInRow(workspace, to - from, preset);
  const float metre = workspace.scale();
  const auto floorAt = [&](Vec3 point) { return floorUnder(workspace, point + up * (metre / 2)); };
  const bool follows = std::abs(floorAt(from) - from.y) + std::abs(floorAt(to) - to.y) < metre / 100;
  std::vector<Vec3> feet;
  for (int i = 0; i < count; ++i) {
    Vec3& foot = feet.emplace_back(glm::mix(from, to, static_cast<float>(i) / static_cast<float>(count - 1)));
    if (follows) foot.y = floorAt(foot);
  }
  if (groupOf(preset) == SeedGroup::Shoots || std::any_of(feet.begin(), feet.end(), [&](Vec3 foot) {
        return std::abs(foot.y - from.y) > metre / 200;
      })) {
    for (const Vec3& foot : feet) placeSeed(workspace, foot, preset, {}, "row");
    return workspace.document.endGesture();
  }
  const CopyKeys& keys = *plantKind.copying;
  std::vector<Change> row{
      {keys.counts, fmt::format("{} 1 1", count)},
      {keys.apart,
       written(workspace, {glm::length(level(to - from)) / static_cast<float>(count - 1), 0, 0})}};
  if (const std::string turn = rounded(bearingOfRow(to - from), 0.01); turn != "0")
    row.push_back({keys.turn, turn});
  placeSeed(workspace, from, preset, row);
}

// It aims at the nearest plant, or else at the ground just ahead of it. For a short shoot it is smaller.
void placeLamp(Workspace& workspace, const Pick& place, bool aimAtPlants) {
  const Vec3 foot = place.point;
  const bool fixed = isOnSite(place) && !isFloor(place.normal);
  Vec3 aim = foot + (fixed ? level(place.normal) - up : Vec3(0, 0, 1)) * (1.5F * workspace.scale());
  float least = infinity, share = 1;
  const auto consider = [&](Vec3 at, float height) {
    if (!aimAtPlants || glm::distance(at, foot) >= least) return;
    least = glm::distance(at, foot);
    aim = at + up * height;
    share = std::clamp(2.5F * height / workspace.scale(), 0.3F, 1.0F);
  };
  for (const Block* plant : workspace.blocks().all(plantKind))
    consider(plant->point(plantKind.at), 0.8F * workspace.scale());
  for (const Block* shoot : workspace.blocks().all(shootKind))
    consider(shoot->point(shootKind.at), shoot->number(shootKind.length));
  std::vector<Change> lamp{{lampKind.at, standing(workspace, foot, fixed ? 0 : 1.5F * share)},
                           {lampKind.aim, rounded(aim, workspace.grid())},
                           {lampKind.cone, "80"}};
  if (workspace.scale() != 1 || share != 1) lamp.push_back({lampKind.size, sized(workspace, 0.14 * share)});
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
  const std::vector<std::string> presets = allSeeds();
  if (command == "row") {
    inRows_ = !inRows_;
    putDown();
  } else if (std::count(presets.begin(), presets.end(), command) != 0) {
    preset_ = command;
    presetChosen_ = true;
  } else {
    return false;
  }
  use.take(inRows_ ? rowTool : seedTool);
  return true;
}

std::vector<Choice> PlacingTool::choices(const Workspace& /*workspace*/, const ToolId& inHand) const {
  if (&inHand != &seedTool && &inHand != &rowTool) return {};
  const SeedGroup chosen = groupOf(preset_);
  std::vector<Choice> out = seedChoices(chosen, true);
  for (const auto& [group, label] : seedGroups)
    out.push_back({seedChoices(group, false)[0].command, std::string(label), group == chosen,
                   group == SeedGroup::Trees});
  out.push_back(rowChoice());
  return out;
}

void PlacingTool::choose(const ToolUse& use, const ToolId& id) {
  const Workspace& workspace = use.workspace;
  const bool isReal =
      workspace.blocks().design().calendar().on || (workspace.has(siteKind) && !workspace.has(plantKind));
  if (!presetChosen_)
    preset_ =
        plantKind.preset.nameOf(static_cast<size_t>(isReal ? PresetKind::Climber : PresetKind::ByRules));
  Tool::choose(use, &id == &seedTool && inRows_ ? rowTool : id);
}

Dimension PlacingTool::reading(const Workspace& workspace) const {
  Dimension row = row_.reading(workspace);
  if (!row.text.empty())
    row.text +=
        fmt::format(", {} plants", plantsInRow(workspace, row_.to->point - row_.from->point, preset_));
  return row;
}

Pick PlacingTool::target(const Workspace& workspace, const ToolId& inHand, const Pointer& pointer) const {
  const Pick pick = pickSurface(workspace, pointer);
  return onGrid(workspace, pick,
                isOnSite(pick)
                    ? metresOffWalls(&inHand == &lampTool ? lampKind : static_cast<const Kind&>(plantKind))
                    : 0);
}

void PlacingTool::act(const ToolUse& use, const Pick& target, const Pointer& pointer) {
  if (use.is(rowTool) && (!row_.isOpen() || level(row_.from->point) == level(target.point))) {
    row_ = {target};
    return;
  }
  if (use.is(rowTool)) placeRow(use.workspace, std::exchange(row_, {}).from->point, target.point, preset_);
  if (use.is(seedTool)) placeSeed(use.workspace, target.point, preset_);
  use.workspace.document.endGesture();
  if (use.is(lampTool)) placeLamp(use.workspace, target, aimsNewLamps);
  if (use.is(panelTool)) placePanel(use.workspace, target.point, pointer.ray.origin);
  if (use.is(poleTool)) placePole(use.workspace, target.point);
  use.take(selectTool);
}

std::vector<Choice> PlacingTool::seedChoices(SeedGroup group, bool inHand) const {
  std::vector<Choice> out;
  for (const std::string& seed : allSeeds()) {
    if (groupOf(seed) == group) out.push_back({seed, labelOfKeyword(seed), inHand && seed == preset_});
  }
  return out;
}

}  // namespace pleach
