#include "studio/tools/lamp_tool.hpp"

#include <string>
#include <string_view>
#include <vector>

#include "language/values.hpp"
#include "scene/tables.hpp"

namespace pleach {

namespace {

// Makes this lamp the only one on.
void leadWith(Workspace& workspace, const std::string& chosen) {
  std::vector<std::string> lamps;
  for (const Light& light : workspace.lights()) {
    if (!light.distant) lamps.push_back(workspace.blocks()[light.block]->name);
  }
  for (const std::string& lamp : lamps) switchLamp(workspace, lamp, lamp == chosen, "lead");
  workspace.document.endGesture();
}

}  // namespace

void LampTool::choose(const ToolUse& use, const ToolId& id) {
  Tool::choose(use, id.keepsSelection && use.is(id) ? selectTool : id);
}

Pick LampTool::target(const Workspace& workspace, const ToolId& inHand, const Pointer& pointer) const {
  if (&inHand == &pathTool) return pickSurface(workspace, pointer);
  if (&inHand == &aimTool)
    return nearer(pickSurface(workspace, pointer), pickWood(workspace, {pointer.ray, pointer.slack / 2}));
  const Pick pick = pickBlock(workspace, pointer);
  return pick && pick.block->is(lampKind) ? pick : Pick();
}

void LampTool::act(const ToolUse& use, const Pick& target, const Pointer& /*pointer*/) {
  Workspace& workspace = use.workspace;
  if (use.is(leadTool)) return leadWith(workspace, std::string(target.block->name));
  const Block* lamp = workspace.selected();
  if (lamp == nullptr || !lamp->is(lampKind)) return use.take(selectTool);
  if (use.is(aimTool)) {
    workspace.set(workspace.selection.leader(), {{lampKind.aim, rounded(target.point, workspace.grid())}});
    return use.take(selectTool);
  }
  const std::string before = writeValue(lampKind.path.property(), (*lamp)[lampKind.path]);
  const std::string point = rounded(level(target.point) + up * lamp->point(lampKind.at).y, workspace.grid());
  workspace.set(workspace.selection.leader(),
                {{lampKind.path, before.empty() ? point : before + "  " + point}});
}

void switchLamp(Workspace& workspace, const std::string& name, bool on, std::string_view gesture) {
  const Block& lamp = *workspace.find(name);
  std::vector<Change> changes;
  if (lamp.flag(lampKind.on) != on) changes.push_back({lampKind.on, on ? "true" : "false"});
  if (on && lamp.number(lampKind.schedule, 0) + lamp.number(lampKind.schedule, 1) > 0)
    changes.push_back({lampKind.schedule, "0 0 0"});
  if (!changes.empty()) workspace.set(name, changes, gesture);
}

}  // namespace pleach
