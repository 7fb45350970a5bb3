#include "studio/tools/select_tool.hpp"

#include <fmt/core.h>

#include <optional>
#include <string_view>
#include <vector>

#include "models/swarm/tables.hpp"
#include "scene/props/panel.hpp"
#include "scene/tables.hpp"
#include "studio/tools/lamp_tool.hpp"
#include "studio/tools/transform.hpp"

namespace pleach {

bool SelectTool::run(const ToolUse& use, std::string_view command) {
  if (command == "snap") {
    use.workspace.snapping = !use.workspace.snapping;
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
  // A panel can fill the view, so it is dragged only once it is selected.
  if (!pick || (pick.block->is(panelKind) && pick.block->name != workspace.selection)) return false;
  workspace.selection = pick.block->name;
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
  workspace.selection = pick ? pick.block->name : "";
  return Probe{.ray = pointer.ray, .angle = 1.5F * pointer.slack};
}

bool SelectTool::runOnSelection(const ToolUse& use, std::string_view command) const {
  Workspace& workspace = use.workspace;
  if (workspace.selected() == nullptr || !hasPlace(*workspace.selected()) || gizmo.dragging()) return false;
  const Block block = *workspace.selected();
  if (command == "switch" && block.is(lampKind)) {
    switchLamp(workspace, block.name, !block.flag(lampKind.on), "");
  } else if (command.starts_with("act ") && block.is(breederKind)) {
    workspace.record(fmt::format("{} {} {}", breederKind.call.name, block.name, command.substr(4)));
  } else if (command == "stop" && block.is(lampKind)) {
    workspace.set(block.name, {{lampKind.path, ""}});
  } else if (command == "copy") {
    workspace.addWritten(*block.kind, block.name,
                         bodyOfCopy(block, Vec3(0.4F, 0, 0.4F) * workspace.scale(), workspace.grid()));
  } else if (command == "delete") {
    workspace.remove(block.name);
    use.take(selectTool);
  } else {
    return false;
  }
  return true;
}

std::vector<Choice> SelectTool::choicesFor(const Block& selected, const Workspace& workspace,
                                           const ToolId& inHand) const {
  if (!hasPlace(selected)) return {};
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
  return out;
}

}  // namespace pleach
