#include "studio/tools/select_tool.hpp"

#include <fmt/core.h>

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "models/swarm/tables.hpp"
#include "scene/props/panel.hpp"
#include "scene/props/site.hpp"
#include "scene/tables.hpp"
#include "studio/tools/lamp_tool.hpp"
#include "studio/tools/study_tool.hpp"
#include "studio/tools/transform.hpp"
#include "world/tables.hpp"

namespace pleach {

bool SelectTool::run(const ToolUse& use, std::string_view command) {
  if (command == "show-all") {
    use.workspace.showAll();
  } else if (command == "snap") {
    use.workspace.snapping = !use.workspace.snapping;
  } else if (command == "from-start") {
    use.workspace.rework(!use.workspace.reworks());
  } else if (command == "move" || command == "turn" || command == "scale") {
    use.take(selectTool);
    gizmo.mode = command == "move"   ? Gizmo::Mode::Move
                 : command == "turn" ? Gizmo::Mode::Turn
                                     : Gizmo::Mode::Scale;
  } else {
    return runOnSelection(use, command);
  }
  return true;
}

void SelectTool::draw(const Workspace& workspace, const ToolId& inHand, Drawing& overlay) const {
  if (&inHand == &selectTool) gizmo.draw(workspace, overlay);
}

bool SelectTool::press(const ToolUse& use, const Pointer& pointer) {
  Workspace& workspace = use.workspace;
  workspace.document.endGesture();
  revisionAtPress_ = workspace.document.revision();
  if (gizmo.grab(workspace, pointer)) return true;
  const Pick pick = pickBlock(workspace, pointer);
  // A panel can fill the view, so it is dragged only once it is selected, and a site only by its handles.
  if (!pick || pick.block->is(siteKind) ||
      (pick.block->is(panelKind) && !workspace.selection.has(pick.block->name)))
    return false;
  workspace.selection.lead(pick.block->name);
  gizmo.grabBody(workspace, pointer, pick.point);
  return true;
}

void SelectTool::drag(const ToolUse& use, const Pointer& pointer) { gizmo.drag(use.workspace, pointer); }

void SelectTool::release(const ToolUse& use, bool cancelled) {
  if (cancelled && use.workspace.document.revision() != revisionAtPress_) use.workspace.document.undo();
  gizmo.release();
}

void SelectTool::hover(const Workspace& workspace, const Pointer& pointer) {
  gizmo.hover(workspace, pointer);
}

Pick SelectTool::target(const Workspace& /*workspace*/, const ToolId& /*inHand*/,
                        const Pointer& /*pointer*/) const {
  return {};
}

std::optional<Probe> SelectTool::tap(const ToolUse& use, const Pointer& pointer) {
  Workspace& workspace = use.workspace;
  Pick pick = nearer(pickBlock(workspace, pointer), pickWood(workspace, pointer));
  if (!workspace.flat()) pick = nearer(pick, pickWood(workspace, pointer, true));
  if (pointer.adds) {
    if (pick) workspace.selection.toggle(pick.block->name);
    return {};
  }
  // In AR a site is not seen, so a tap on it is a tap on nothing.
  workspace.selection.only(pick && !(workspace.onSite && pick.block->is(siteKind)) ? pick.block->name : "");
  return Probe{.ray = pointer.ray, .angle = 1.5F * pointer.slack};
}

bool SelectTool::runOnSelection(const ToolUse& use, std::string_view command) const {
  Workspace& workspace = use.workspace;
  if (workspace.selected() == nullptr || !workspace.selected()->kind->hasPlace() || gizmo.dragging())
    return false;
  const Block block = *workspace.selected();
  if (command == "switch" && block.is(lampKind)) {
    switchLamp(workspace, block.name, !block.flag(lampKind.on), "");
  } else if (command.starts_with("act ") && block.is(breederKind)) {
    workspace.record(fmt::format("{} {} {}", breederKind.call.name, block.name, command.substr(4)));
  } else if (command == "stop" && block.is(lampKind)) {
    workspace.set(block.name, {{lampKind.path, ""}});
  } else if (command == "copy") {
    const Selection originals = workspace.selection;
    Selection copies;
    const double grid =
        workspace.selection.names().size() > 1 ? workspace.scale() / 1000.0 : workspace.grid();
    for (const Block& each : workspace.placedSelection()) {
      const std::string body = bodyOfCopy(each, Vec3(0.4F, 0, 0.4F) * workspace.scale(), grid);
      workspace.selection = originals;  // It decides from when all the copies hold.
      copies.toggle(workspace.addWritten(*each.kind, each.name, body, "copy"));
    }
    workspace.selection = copies;
    workspace.document.endGesture();
  } else if (command == "delete") {
    for (const Block& each : workspace.placedSelection()) workspace.remove(each.name, "delete");
    workspace.document.endGesture();
    use.take(selectTool);
  } else if (command == "hide") {
    for (const std::string& name : workspace.selection.names()) workspace.hide(name, true);
    workspace.selection.clear();
  } else {
    return false;
  }
  return true;
}

std::vector<Choice> SelectTool::choicesFor(const Block& selected, const Workspace& workspace,
                                           const ToolId& inHand) const {
  if (!selected.kind->hasPlace()) return {};
  if (selected.is(breederKind)) {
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
  const auto in = [&](Gizmo::Mode mode) { return &inHand == &selectTool && gizmo.mode == mode; };
  std::vector<Choice> out{{"move", "Move", in(Gizmo::Mode::Move)},
                          {"turn", "Turn", in(Gizmo::Mode::Turn)},
                          {"scale", "Scale", in(Gizmo::Mode::Scale)}};
  if (selected.is(lampKind)) {
    out.insert(out.end(), {choiceOf(aimTool, "Aim", inHand),
                           {"switch", selected.flag(lampKind.on) ? "Switch off" : "Switch on"},
                           choiceOf(pathTool, "Route", inHand)});
    if (!selected[lampKind.path].numbers.empty()) out.push_back({"stop", "Clear route"});
  }
  out.insert(out.end(), {{"snap", "Snap", workspace.snapping}, {"copy", "Copy"}, {"delete", "Delete"}});
  if (&inHand == &selectTool && workspace.canRework())
    out.push_back({"from-start", "From the start", workspace.reworks()});
  if (selected.is(studyKind)) {
    for (Choice& period : StudyTool::periodsFor(selected, workspace)) out.push_back(std::move(period));
  }
  return out;
}

}  // namespace pleach
