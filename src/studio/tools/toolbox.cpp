#include "studio/tools/toolbox.hpp"

#include <fmt/core.h>

#include "design/values.hpp"
#include "studio/scenery/scenery.hpp"
#include "studio/tools/placing.hpp"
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

std::string capitalised(std::string_view name) {
  return static_cast<char>(name[0] - 'a' + 'A') + std::string(name.substr(1));
}

const std::vector<std::string_view>& presets() { return tableOf(Kind::Plant).properties[0].choices; }

// A lamp that is switched by hand leaves its schedule.
void switchLamp(Workbench& bench, const std::string& name, bool on, std::string_view gesture) {
  const Block& lamp = *bench.find(name);
  std::vector<Change> changes;
  if (lamp.flag("on") != on) changes.push_back({"on", on ? "true" : "false"});
  if (on && lamp.number("schedule", 0) + lamp.number("schedule", 1) > 0)
    changes.push_back({"schedule", "0 0 0"});
  if (!changes.empty()) bench.set(name, changes, gesture);
}

void leadWith(Workbench& bench, const std::string& chosen) {
  std::vector<std::string> lamps;
  for (const Light& light : bench.stage().lights) {
    if (!light.distant) lamps.push_back(bench.cast()[light.block]->name);
  }
  for (const std::string& lamp : lamps) switchLamp(bench, lamp, lamp == chosen, "lead");
  bench.document.endGesture();
}

}  // namespace

std::vector<Choice> seedChoices(std::string_view active) {
  std::vector<Choice> out;
  for (const std::string_view preset : presets())
    out.push_back({std::string(preset), capitalised(preset), preset == active});
  return out;
}

std::string_view Toolbox::hint() const {
  return std::find_if(hints.begin(), hints.end(), [this](const auto& entry) { return entry.first == tool_; })
      ->second;
}

bool Toolbox::run(std::string_view command, Workbench& bench) {
  bench.complaint.clear();
  preview_ = {};
  if (command == "meadow" && bench.has(Kind::Meadow)) command = "sow";
  if (std::any_of(hints.begin(), hints.end(),
                  [command](const auto& entry) { return entry.first == command; })) {
    const bool forSelection = command == "aim" || command == "path";
    tool_ = forSelection && tool_ == command ? "select" : command;
    if (!forSelection && command != "select" && command != "paint" && command != "erase")
      bench.selection.clear();
  } else if (std::count(presets().begin(), presets().end(), command) != 0) {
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

std::vector<Choice> Toolbox::goalChoices(const Workbench& bench) {
  if (!bench.has(Kind::Goal)) return {};
  std::vector<Choice> out{{"steer", "Steer"},
                          {"feedback", "Feedback", bench.has(Kind::Controller)},
                          {"schedule", "Download CSV"},
                          {"clear-goal", "Clear"}};
  if (bench.has(Kind::Controller)) out.insert(out.begin() + 2, {"network", "Network"});
  return out;
}

std::vector<Choice> Toolbox::viewChoices(const Workbench& bench) const {
  std::vector<Choice> out{{"save-view", "Save view"}};
  for (const Block& block : bench.cast().design().blocks) {
    if (block.kind == Kind::View) out.push_back({"view " + block.name, block.name});
  }
  return out;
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

std::vector<Choice> Toolbox::braidChoices() const {
  const auto pattern = [this](const char* name, const char* label) {
    return Choice{name, label, (tool_ == "braid" || tool_ == "draw") && pattern_ == name};
  };
  const auto shape = [this](const char* name, const char* label) {
    return Choice{name, label, tool_ == "volume" && shape_ == name};
  };
  return {pattern("flat", "Plait"),  pattern("tube", "Tube"),
          pattern("twist", "Twist"), {"draw", "Draw a path", tool_ == "draw"},
          shape("box", "Box"),       shape("cylinder", "Cylinder"),
          shape("arc", "Arc")};
}

std::vector<Choice> Toolbox::meadowChoices(const Workbench& bench) const {
  if (!bench.has(Kind::Meadow)) return {{"meadow", "New meadow", tool_ == "meadow"}};
  std::vector<Choice> out{{"sow", "Sow"},
                          {"pave", "Path"},
                          {"mow", "Mow"},
                          {"weed", "Weed"},
                          {"paint", "Area"},
                          {"erase", "Erase"},
                          {"brush", std::array{"Brush: fine", "Brush: medium", "Brush: broad"}[brush.size]},
                          {"call", "Call gardeners"}};
  for (Choice& choice : out) choice.active = choice.command == tool_;
  return out;
}

std::vector<Choice> Toolbox::speciesChoices(const Workbench& bench) const {
  std::vector<std::string_view> names{"tulip", "daisy", "bluebell", "gilia", "grass",
                                      "wheat", "corn",  "bush",     "tree"};
  std::vector<Choice> out;
  out.reserve(names.size());
  for (const std::string_view name : names)
    out.push_back({fmt::format("sow {}", name), capitalised(name), name == brush.species});
  for (const Block& block : bench.cast().design().blocks) {
    if (block.kind == Kind::Species && std::count(names.begin(), names.end(), block.name) == 0)
      out.push_back({"sow " + block.name, block.name, block.name == brush.species});
  }
  return out;
}

std::vector<Choice> Toolbox::choices(const Workbench& bench) const {
  if (tool_ == "goal") return goalChoices(bench);
  if (Brush::isTool(tool_)) {
    std::vector<Choice> out = meadowChoices(bench);
    out.push_back({"image", "From an image"});
    for (const Choice& species : tool_ == "sow" ? speciesChoices(bench) : std::vector<Choice>())
      out.push_back(species);
    return out;
  }
  std::vector<Choice> out = tool_ == "seed" ? seedChoices(preset_) : std::vector<Choice>();
  if (tool_ == "braid" || tool_ == "volume" || tool_ == "draw") return braidChoices();
  const Block* block = bench.selected();
  if (block == nullptr && (tool_ == "breeder" || (tool_ == "select" && bench.has(Kind::View))))
    return viewChoices(bench);
  if (block == nullptr || !hasPlace(*block)) return out;
  if (block->kind == Kind::Breeder) {
    return {{"act energize", "Energize"},
            {"act copy", "Copy them"},
            {"act mutate", "Mutate"},
            {"act cross", "Cross"},
            {"act move", "Shift them"},
            {"move", "Move", gizmo.mode == Gizmo::Mode::Move},
            {"scale", "Scale", gizmo.mode == Gizmo::Mode::Scale},
            {"save-view", "Save view"},
            {"delete", "Delete"}};
  }
  const auto in = [this](Gizmo::Mode mode) { return tool_ == "select" && gizmo.mode == mode; };
  out = {{"move", "Move", in(Gizmo::Mode::Move)},
         {"turn", "Turn", in(Gizmo::Mode::Turn)},
         {"scale", "Scale", in(Gizmo::Mode::Scale)}};
  if (block->kind == Kind::Lamp) {
    out.insert(out.end(), {{"aim", "Aim", tool_ == "aim"},
                           {"switch", block->flag("on") ? "Switch off" : "Switch on"},
                           {"path", "Route", tool_ == "path"}});
    if (!(*block)["path"].numbers.empty()) out.push_back({"stop", "Clear route"});
  }
  out.insert(out.end(), {{"snap", "Snap", bench.snapping}, {"copy", "Copy"}, {"delete", "Delete"}});
  return out;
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
