#include "studio/tools/tending_tool.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <utility>

#include "growth/verbs.hpp"
#include "language/characters.hpp"
#include "language/values.hpp"
#include "models/plant/tending/tables.hpp"
#include "scene/props/trellis.hpp"
#include "scene/weather.hpp"

namespace pleach {
namespace {

// A tree on a trellis is clipped to a hedge round it. `support` is a copy, since an edit replaces the design.
void addTraining(Workspace& workspace, const std::string& plantName, const Block& support) {
  const Block* plant = workspace.find(plantName);
  if (plant == nullptr) return;
  const Design& design = workspace.blocks().design();
  const double metre = 1 / design.settings.exact(settingsKind.unit);
  std::vector<Change> training{{trainingKind.plants, plantName},
                               {trainingKind.on, placeOf(design).latitude < 0 ? "8 15" : "2 15"},
                               {trainingKind.onto, support.name}};
  if (support.is(trellisKind) && plant->choice(plantKind.habit) == PlantKind::Habit::Tree) {
    const Point size(support.number(trellisKind.size, 0), support.number(trellisKind.size, 1) + 0.2 * metre,
                     0.7 * metre);
    std::vector<Change> hedge{{volumeKind.at, written(workspace, support.place())},
                              {volumeKind.size, written(workspace, size)}};
    if (support[trellisKind.turn].given)
      hedge.push_back({volumeKind.turn, writeValue(trellisKind.turn.property(), support[trellisKind.turn])});
    training.push_back({trainingKind.inside, workspace.add(volumeKind, "hedge", hedge, "train")});
  }
  workspace.add(trainingKind, "training", training, "train");
  workspace.document.endGesture();
}

}  // namespace

std::vector<Choice> TendingTool::choices(const Workspace& /*workspace*/, const ToolId& inHand) const {
  return {choiceOf(pruneTool, "Cut", inHand), choiceOf(tieTool, "Tie", inHand),
          choiceOf(trainTool, "Train yearly", inHand)};
}

Dimension TendingTool::reading(const Workspace& workspace) const {
  const std::vector<uint32_t> failed = workspace.shapes.read(failedTiesReadout);
  if (span_.isOpen() || std::count(failed.begin(), failed.end(), workspace.playback.now()) == 0)
    return span_.reading(workspace);
  return {lastTie_, capitalised(whyATieFails)};
}

void TendingTool::hover(const Workspace& workspace, const Pointer& pointer) {
  if (span_.isOpen()) span_.follow(target(workspace, tieTool, pointer));
}

// A shoot may be tied to another too.
Pick TendingTool::target(const Workspace& workspace, const ToolId& inHand, const Pointer& pointer) const {
  if (!span_.isOpen()) {
    const Pick wood = pickWood(workspace, pointer);
    return &inHand == &pruneTool || (wood && wood.block->is(plantKind)) ? wood : Pick();
  }
  const Pick support = pickFixing(workspace, pointer, 0);
  if (support && support.block != nullptr) return support;
  return &inHand == &tieTool ? pickWood(workspace, pointer) : Pick();
}

void TendingTool::act(const ToolUse& use, const Pick& target, const Pointer& /*pointer*/) {
  Workspace& workspace = use.workspace;
  const std::string point = rounded(target.point, workspace.scale() / 1000);
  if (use.is(pruneTool))
    return workspace.record(fmt::format("{} {} {}", pruneVerb.name, target.block->name, point));
  if (!span_.isOpen()) {
    span_ = {target};
    plant_ = target.block->name;
    return;
  }
  const Vec3 shoot = std::exchange(span_, {}).from->point;
  lastTie_ = target.point;
  if (use.is(tieTool))
    return workspace.record(
        fmt::format("{} {} {}  {}", tieVerb.name, plant_, rounded(shoot, workspace.scale() / 1000), point));
  addTraining(workspace, plant_, Block(*target.block));
  use.take(selectTool);
}

}  // namespace pleach
