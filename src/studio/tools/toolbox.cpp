#include "studio/tools/toolbox.hpp"

#include <fmt/core.h>

#include "language/values.hpp"
#include "studio/scenery/scenery.hpp"
#include "studio/tools/placing.hpp"
#include "studio/tools/switching.hpp"
#include "studio/tools/transform.hpp"
#include "scene/tables.hpp"
#include "scene/props/panel.hpp"
#include "models/swarm/tables.hpp"
#include "models/plant/steering/tables.hpp"
#include "models/meadow/tables.hpp"
#include "world/tables.hpp"

namespace pleach {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 22> hints{{
    {"select", ""},
    {"seed", "Tap where the seed goes."},
    {"lamp", "Tap where the lamp-bot stands."},
    {"panel", "Tap where the panel stands."},
    {"pole", "Tap where the pole stands."},
    {"braid", "Tap where the braid starts."},
    {"volume", "Tap where the volume stands."},
    {"draw", "Press on the ground, and draw the braid's path upward."},
    {"meadow", "Tap where the meadow lies."},
    {"sow", "Drag over the meadow to sow."},
    {"pave", "Drag where gardeners are to lay a path."},
    {"mow", "Drag where gardeners are to mow."},
    {"weed", "Drag where gardeners are to leave only grass and tulips."},
    {"paint", "Drag to mark an area, or to add to the selected one."},
    {"erase", "Drag to take from the selected area."},
    {"breeder", "Tap an agent, or what it built, to put a breeder there."},
    {"goal", "Tap or draw where the tip should pass. Then Steer."},
    {"lead", "Tap a lamp-bot to make it the only one on."},
    {"prune", "Tap a stem to cut it there."},
    {"why", "Tap a growing tip or an agent."},
    {"aim", "Tap what the lamp should shine at."},
    {"path", "Tap the ground to add to its route."},
}};

}  // namespace

std::string_view Toolbox::hint() const {
  return std::find_if(hints.begin(), hints.end(), [this](const auto& entry) { return entry.first == tool_; })
      ->second;
}

bool Toolbox::run(std::string_view command, Workspace& workspace) {
  workspace.complaint.clear();
  preview_ = {};
  if (command == "breeder" && !workspace.has(swarmKind))
    workspace.complaint = "a breeder acts on a swarm's agents, and this design has no swarm";
  if (command == "meadow" && workspace.has(meadowKind)) command = "sow";
  if (std::any_of(hints.begin(), hints.end(),
                  [command](const auto& entry) { return entry.first == command; })) {
    const bool forSelection = command == "aim" || command == "path";
    tool_ = forSelection && tool_ == command ? "select" : command;
    if (!forSelection && command != "select" && command != "paint" && command != "erase")
      workspace.selection.clear();
  } else if (std::count(plantPresets().begin(), plantPresets().end(), command) != 0) {
    tool_ = "seed";
    preset_ = command;
  } else if (command == "flat" || command == "tube" || command == "twist") {
    tool_ = tool_ == "draw" ? "draw" : "braid";
    pattern_ = command;
  } else if (command == "box" || command == "cylinder" || command == "arc") {
    tool_ = "volume";
    shape_ = command;
  } else if (command.starts_with("sow ")) {
    tool_ = "sow";
    brush.species = command.substr(4);
  } else if (command == "brush") {
    brush.size = (brush.size + 1) % 3;
  } else if (command == "feedback") {
    useFeedback(workspace, !workspace.has(controllerKind));
  } else if (command == "clear-goal") {
    clearGoal(workspace);
  } else if (command == "call") {
    callGardeners(workspace);
  } else if (command == "snap") {
    workspace.snapping = !workspace.snapping;
  } else if (command == "move" || command == "turn" || command == "scale") {
    tool_ = "select";
    gizmo.mode = command == "move"   ? Gizmo::Mode::Move
                 : command == "turn" ? Gizmo::Mode::Turn
                                     : Gizmo::Mode::Scale;
  } else {
    return runOnViews(command, workspace) || runOnSelection(command, workspace);
  }
  return true;
}

bool Toolbox::runOnViews(std::string_view command, Workspace& workspace) {
  if (command == "save-view") {
    const std::string selected = workspace.selection;
    workspace.add(viewKind, "view",
              fmt::format("target {:.4g} {:.4g} {:.4g}; yaw {:.0f}; pitch {:.0f}; distance {:.4g}", view[0],
                          view[1], view[2], view[3], view[4], view[5]));
    workspace.selection = selected;
    return true;
  }
  for (const Block& block : workspace.blocks().design().blocks) {
    if (!block.is(viewKind) || command != "view " + block.name) continue;
    const Vec3 target = block.point(viewKind.target);
    wantedView = {
        target.x, target.y, target.z, block.number(viewKind.yaw), block.number(viewKind.pitch), block.number(viewKind.distance)};
    return true;
  }
  return false;
}

bool Toolbox::runOnSelection(std::string_view command, Workspace& workspace) {
  if (workspace.selected() == nullptr || !hasPlace(*workspace.selected()) || gizmo.dragging()) return false;
  const Block block = *workspace.selected();
  if (command == "switch" && block.is(lampKind)) {
    switchLamp(workspace, block.name, !block.flag(lampKind.on), "");
  } else if (command.starts_with("act ") && block.is(breederKind)) {
    workspace.record(fmt::format("call {} {}", block.name, command.substr(4)));
  } else if (command == "stop" && block.is(lampKind)) {
    workspace.set(block.name, {{lampKind.path, ""}});
  } else if (command == "copy") {
    workspace.add(*block.kind, block.name, bodyOfCopy(block, Vec3(0.4F, 0, 0.4F) * workspace.scale(), workspace.grid()));
  } else if (command == "delete") {
    workspace.remove(block.name);
    tool_ = "select";
  } else {
    return false;
  }
  return true;
}

// A panel can fill the view, so it is dragged only once it is selected.
bool Toolbox::press(Workspace& workspace, const Pointer& pointer) {
  workspace.complaint.clear();
  if (const Pick start = tool_ == "draw" ? pickSurface(workspace, pointer) : Pick()) {
    sketch_.emplace(start.point, pointer.ray.origin);
    return true;
  }
  if (Brush::isTool(tool_)) return brush.press(workspace, pointer);
  if (tool_ == "goal") return pen.press(workspace, pointer);
  if (tool_ != "select") return false;
  workspace.document.endGesture();
  revisionAtPress_ = workspace.document.revision();
  if (gizmo.grab(workspace, pointer)) return true;
  const Pick pick = pickBlock(workspace, pointer);
  if (!pick || (pick.block->is(panelKind) && pick.block->name != workspace.selection)) return false;
  workspace.selection = pick.block->name;
  gizmo.grabBody(workspace, pointer, pick.point);
  return true;
}

void Toolbox::move(Workspace& workspace, const Pointer& pointer) {
  if (pen.drawing()) return pen.extend(workspace, pointer);
  if (brush.painting()) return brush.extend(workspace, pointer);
  if (sketch_) return sketch_->extend(pointer, 0.05F * workspace.scale());
  if (gizmo.dragging()) return gizmo.drag(workspace, pointer);
  gizmo.hover(workspace, pointer);
  preview_ = target(workspace, pointer);
}

void Toolbox::release(Workspace& workspace, bool cancelled) {
  if (cancelled && gizmo.dragging() && workspace.document.revision() != revisionAtPress_) workspace.document.undo();
  if (const auto sketch = std::exchange(sketch_, {}); sketch && !cancelled) {
    sketch->commit(workspace, pattern_);
    if (workspace.complaint.empty()) tool_ = "select";
  }
  brush.release(workspace, tool_, cancelled);
  pen.release(workspace, cancelled);
  gizmo.release();
  workspace.document.endGesture();
}

Pick Toolbox::target(const Workspace& workspace, const Pointer& pointer) const {
  if (tool_ == "select" || tool_ == "why" || tool_ == "goal") return {};
  if (tool_ == "prune") return pickWood(workspace, pointer);
  if (const Pick agent = tool_ == "breeder" ? pickSwarm(workspace, pointer) : Pick()) return agent;
  if (tool_ == "aim")
    return nearer(pickSurface(workspace, pointer), pickWood(workspace, {pointer.ray, pointer.slack / 2}));
  if (tool_ != "lead") return pickSurface(workspace, pointer);
  const Pick pick = pickBlock(workspace, pointer);
  return pick && pick.block->is(lampKind) ? pick : Pick();
}

std::optional<Probe> Toolbox::tap(Workspace& workspace, const Pointer& pointer) {
  preview_ = {};
  if (tool_ == "why") return Probe{.ray = pointer.ray};
  if (tool_ != "select") {
    if (const Pick pick = target(workspace, pointer)) use(workspace, pick, pointer);
    return {};
  }
  Pick pick = nearer(pickBlock(workspace, pointer), pickWood(workspace, pointer));
  if (!workspace.flat()) pick = nearer(pick, pickWood(workspace, pointer, true));
  workspace.selection = pick ? pick.block->name : "";
  return Probe{.ray = pointer.ray, .angle = 1.5F * pointer.slack};
}

void Toolbox::use(Workspace& workspace, const Pick& pick, const Pointer& pointer) {
  const Block* lamp =
      workspace.selected() != nullptr && workspace.selected()->is(lampKind) ? workspace.selected() : nullptr;
  if (tool_ == "lead") return leadWith(workspace, std::string(pick.block->name));
  if (tool_ == "prune")
    return workspace.record(
        fmt::format("prune {} {}", pick.block->name, rounded(pick.point, workspace.scale() / 1000)));
  if (tool_ == "path" && lamp != nullptr) {
    const std::string before = writeValue({.type = Type::Points}, (*lamp)[lampKind.path]);
    const std::string point = rounded(level(pick.point) + up * lamp->point(lampKind.at).y, workspace.grid());
    workspace.set(workspace.selection, {{lampKind.path, before.empty() ? point : before + "  " + point}});
    return;
  }
  if (tool_ == "aim" && lamp != nullptr)
    workspace.set(workspace.selection, {{lampKind.aim, rounded(pick.point, workspace.grid())}});
  if (tool_ == "seed") placeSeed(workspace, pick.point, preset_);
  if (tool_ == "lamp") placeLamp(workspace, pick.point, aimsNewLamps);
  if (tool_ == "panel") placePanel(workspace, pick.point, pointer.ray.origin);
  if (tool_ == "draw" || Brush::isTool(tool_)) return;
  if (tool_ == "meadow") placeMeadow(workspace, pick.point);
  if (tool_ == "braid") placeBraid(workspace, pick.point, pattern_);
  if (tool_ == "volume") placeVolume(workspace, pick.point, shape_);
  if (tool_ == "breeder")
    workspace.add(breederKind, "breeder",
              fmt::format("at {}; radius {:.2g}", rounded(pick.point, workspace.scale() / 100),
                          0.07 * glm::length(workspace.bounds().size())));
  if (tool_ == "pole") placePole(workspace, pick.point);
  tool_ = "select";
}

void Toolbox::draw(const Workspace& workspace, Drawing& overlay) const {
  if (tool_ == "select") gizmo.draw(workspace, overlay);
  brush.draw(workspace, overlay);
  pen.draw(workspace, overlay);
  outlineAreas(workspace, overlay);
  for (size_t i = 1; sketch_ && i < sketch_->points().size(); ++i)
    overlay.rod(sketch_->points()[i - 1], sketch_->points()[i], 0.012F * workspace.scale(), highlight);
  if (!preview_) return;
  const Color color = tool_ == "prune" ? rgb(0xe0402b) : highlight;
  overlay.ball(preview_.point, 0.004F * preview_.distance, color);
  overlay.ring(preview_.point, up, 0.025F * preview_.distance, color);
}

}  // namespace pleach
