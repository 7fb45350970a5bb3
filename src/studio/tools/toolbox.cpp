#include "studio/tools/toolbox.hpp"

#include <fmt/core.h>

#include "design/values.hpp"
#include "studio/scenery/scenery.hpp"
#include "studio/tools/placing.hpp"
#include "studio/tools/switching.hpp"
#include "studio/tools/transform.hpp"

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

bool Toolbox::run(std::string_view command, Workbench& bench) {
  bench.complaint.clear();
  preview_ = {};
  if (command == "breeder" && !bench.has(Kind::Swarm))
    bench.complaint = "a breeder acts on a swarm's agents, and this design has no swarm";
  if (command == "meadow" && bench.has(Kind::Meadow)) command = "sow";
  if (std::any_of(hints.begin(), hints.end(),
                  [command](const auto& entry) { return entry.first == command; })) {
    const bool forSelection = command == "aim" || command == "path";
    tool_ = forSelection && tool_ == command ? "select" : command;
    if (!forSelection && command != "select" && command != "paint" && command != "erase")
      bench.selection.clear();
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
    useFeedback(bench, !bench.has(Kind::Controller));
  } else if (command == "clear-goal") {
    clearGoal(bench);
  } else if (command == "call") {
    callGardeners(bench);
  } else if (command == "snap") {
    bench.snapping = !bench.snapping;
  } else if (command == "move" || command == "turn" || command == "scale") {
    tool_ = "select";
    gizmo.mode = command == "move"   ? Gizmo::Mode::Move
                 : command == "turn" ? Gizmo::Mode::Turn
                                     : Gizmo::Mode::Scale;
  } else {
    return runOnViews(command, bench) || runOnSelection(command, bench);
  }
  return true;
}

bool Toolbox::runOnViews(std::string_view command, Workbench& bench) {
  if (command == "save-view") {
    const std::string selected = bench.selection;
    bench.add(Kind::View, "view",
              fmt::format("target {:.4g} {:.4g} {:.4g}; yaw {:.0f}; pitch {:.0f}; distance {:.4g}", view[0],
                          view[1], view[2], view[3], view[4], view[5]));
    bench.selection = selected;
    return true;
  }
  for (const Block& block : bench.cast().design().blocks) {
    if (block.kind != Kind::View || command != "view " + block.name) continue;
    const Vec3 target = block.point("target");
    wantedView = {
        target.x, target.y, target.z, block.number("yaw"), block.number("pitch"), block.number("distance")};
    return true;
  }
  return false;
}

bool Toolbox::runOnSelection(std::string_view command, Workbench& bench) {
  if (bench.selected() == nullptr || !hasPlace(*bench.selected()) || gizmo.dragging()) return false;
  const Block block = *bench.selected();
  if (command == "switch" && block.kind == Kind::Lamp) {
    switchLamp(bench, block.name, !block.flag("on"), "");
  } else if (command.starts_with("act ") && block.kind == Kind::Breeder) {
    bench.record(fmt::format("call {} {}", block.name, command.substr(4)));
  } else if (command == "stop" && block.kind == Kind::Lamp) {
    bench.set(block.name, {{"path", ""}});
  } else if (command == "copy") {
    bench.add(block.kind, block.name, bodyOfCopy(block, Vec3(0.4F, 0, 0.4F) * bench.scale(), bench.grid()));
  } else if (command == "delete") {
    bench.remove(block.name);
    tool_ = "select";
  } else {
    return false;
  }
  return true;
}

// A panel can fill the view, so it is dragged only once it is selected.
bool Toolbox::press(Workbench& bench, const Pointer& pointer) {
  bench.complaint.clear();
  if (const Pick start = tool_ == "draw" ? pickSurface(bench, pointer) : Pick()) {
    sketch_.emplace(start.point, pointer.ray.origin);
    return true;
  }
  if (Brush::isTool(tool_)) return brush.press(bench, pointer);
  if (tool_ == "goal") return pen.press(bench, pointer);
  if (tool_ != "select") return false;
  bench.document.endGesture();
  revisionAtPress_ = bench.document.revision();
  if (gizmo.grab(bench, pointer)) return true;
  const Pick pick = pickBlock(bench, pointer);
  if (!pick || (pick.block->kind == Kind::Panel && pick.block->name != bench.selection)) return false;
  bench.selection = pick.block->name;
  gizmo.grabBody(bench, pointer, pick.point);
  return true;
}

void Toolbox::move(Workbench& bench, const Pointer& pointer) {
  if (pen.drawing()) return pen.extend(bench, pointer);
  if (brush.painting()) return brush.extend(bench, pointer);
  if (sketch_) return sketch_->extend(pointer, 0.05F * bench.scale());
  if (gizmo.dragging()) return gizmo.drag(bench, pointer);
  gizmo.hover(bench, pointer);
  preview_ = target(bench, pointer);
}

void Toolbox::release(Workbench& bench, bool cancelled) {
  if (cancelled && gizmo.dragging() && bench.document.revision() != revisionAtPress_) bench.document.undo();
  if (const auto sketch = std::exchange(sketch_, {}); sketch && !cancelled) {
    sketch->commit(bench, pattern_);
    if (bench.complaint.empty()) tool_ = "select";
  }
  brush.release(bench, tool_, cancelled);
  pen.release(bench, cancelled);
  gizmo.release();
  bench.document.endGesture();
}

Pick Toolbox::target(const Workbench& bench, const Pointer& pointer) const {
  if (tool_ == "select" || tool_ == "why" || tool_ == "goal") return {};
  if (tool_ == "prune") return pickWood(bench, pointer);
  if (const Pick agent = tool_ == "breeder" ? pickSwarm(bench, pointer) : Pick()) return agent;
  if (tool_ == "aim")
    return nearer(pickSurface(bench, pointer), pickWood(bench, {pointer.ray, pointer.slack / 2}));
  if (tool_ != "lead") return pickSurface(bench, pointer);
  const Pick pick = pickBlock(bench, pointer);
  return pick && pick.block->kind == Kind::Lamp ? pick : Pick();
}

std::optional<Probe> Toolbox::tap(Workbench& bench, const Pointer& pointer) {
  preview_ = {};
  if (tool_ == "why") return Probe{.ray = pointer.ray};
  if (tool_ != "select") {
    if (const Pick pick = target(bench, pointer)) use(bench, pick, pointer);
    return {};
  }
  Pick pick = nearer(pickBlock(bench, pointer), pickWood(bench, pointer));
  if (!bench.flat()) pick = nearer(pick, pickWood(bench, pointer, true));
  bench.selection = pick ? pick.block->name : "";
  return Probe{.ray = pointer.ray, .angle = 1.5F * pointer.slack};
}

void Toolbox::use(Workbench& bench, const Pick& pick, const Pointer& pointer) {
  const Block* lamp =
      bench.selected() != nullptr && bench.selected()->kind == Kind::Lamp ? bench.selected() : nullptr;
  if (tool_ == "lead") return leadWith(bench, std::string(pick.block->name));
  if (tool_ == "prune")
    return bench.record(
        fmt::format("prune {} {}", pick.block->name, rounded(pick.point, bench.scale() / 1000)));
  if (tool_ == "path" && lamp != nullptr) {
    const std::string before = writeValue({.type = Type::Points}, (*lamp)["path"]);
    const std::string point = rounded(level(pick.point) + up * lamp->point("at").y, bench.grid());
    bench.set(bench.selection, {{"path", before.empty() ? point : before + "  " + point}});
    return;
  }
  if (tool_ == "aim" && lamp != nullptr)
    bench.set(bench.selection, {{"aim", rounded(pick.point, bench.grid())}});
  if (tool_ == "seed") placeSeed(bench, pick.point, preset_);
  if (tool_ == "lamp") placeLamp(bench, pick.point, aimsNewLamps);
  if (tool_ == "panel") placePanel(bench, pick.point, pointer.ray.origin);
  if (tool_ == "draw" || Brush::isTool(tool_)) return;
  if (tool_ == "meadow") placeMeadow(bench, pick.point);
  if (tool_ == "braid") placeBraid(bench, pick.point, pattern_);
  if (tool_ == "volume") placeVolume(bench, pick.point, shape_);
  if (tool_ == "breeder")
    bench.add(Kind::Breeder, "breeder",
              fmt::format("at {}; radius {:.2g}", rounded(pick.point, bench.scale() / 100),
                          0.07 * glm::length(bench.bounds().size())));
  if (tool_ == "pole") placePole(bench, pick.point);
  tool_ = "select";
}

void Toolbox::draw(const Workbench& bench, Drawing& overlay) const {
  if (tool_ == "select") gizmo.draw(bench, overlay);
  brush.draw(bench, overlay);
  pen.draw(bench, overlay);
  outlineAreas(bench, overlay);
  for (size_t i = 1; sketch_ && i < sketch_->points().size(); ++i)
    overlay.rod(sketch_->points()[i - 1], sketch_->points()[i], 0.012F * bench.scale(), highlight);
  if (!preview_) return;
  const Color color = tool_ == "prune" ? rgb(0xe0402b) : highlight;
  overlay.ball(preview_.point, 0.004F * preview_.distance, color);
  overlay.ring(preview_.point, up, 0.025F * preview_.distance, color);
}

}  // namespace pleach
