#include "studio/tools/toolbox.hpp"

#include <algorithm>
#include <utility>

#include "studio/tools/select_tool.hpp"
#include "studio/tools/view_tool.hpp"
#include "world/tables.hpp"

namespace pleach {

Tool& Toolbox::toolOf(const ToolId& id) const {
  const auto found = std::find_if(tools_.begin(), tools_.end(), [&id](const auto& tool) {
    return std::count(tool->ids.begin(), tool->ids.end(), &id) != 0;
  });
  PLEACH_ASSERT(found != tools_.end());
  return **found;
}

void Toolbox::choose(const ToolId& id, Workspace& workspace) {
  workspace.complaint.clear();
  preview_ = {};
  workspace.rework(false);
  toolOf(*inHand_).putDown();
  toolOf(id).choose({workspace, inHand_}, id);
}

bool Toolbox::run(std::string_view command, Workspace& workspace) {
  workspace.complaint.clear();
  preview_ = {};
  for (const auto& tool : tools_) {
    for (const ToolId* id : tool->ids) {
      if (id->command == command) return choose(*id, workspace), true;
    }
    Tool& before = toolOf(*inHand_);
    if (!tool->run({workspace, inHand_}, command)) continue;
    if (&before != &toolOf(*inHand_)) before.putDown();
    if (!is(selectTool)) workspace.rework(false);
    return true;
  }
  return false;
}

std::vector<Choice> Toolbox::choices(const Workspace& workspace) const {
  std::vector<Choice> own = toolOf(*inHand_).choices(workspace, *inHand_);
  if (!own.empty()) return own;
  if (const Block* selected = workspace.selected())
    return get<SelectTool>().choicesFor(*selected, workspace, *inHand_);
  if (!is(selectTool)) return own;
  if (workspace.has(viewKind)) own = ViewTool::all(workspace);
  if (!workspace.hidden().empty()) own.push_back({"show-all", "Show what is hidden"});
  return own;
}

bool Toolbox::press(Workspace& workspace, const Pointer& pointer) {
  workspace.complaint.clear();
  if (holding()) return false;
  if (Tool& tool = toolOf(*inHand_); tool.press({workspace, inHand_}, pointer)) holder_ = &tool;
  return holding();
}

void Toolbox::move(Workspace& workspace, const Pointer& pointer) {
  if (holding()) return holder_->drag({workspace, inHand_}, pointer);
  toolOf(*inHand_).hover(workspace, pointer);
  preview_ = toolOf(*inHand_).target(workspace, *inHand_, pointer);
}

void Toolbox::release(Workspace& workspace, bool cancelled) {
  if (holding()) std::exchange(holder_, nullptr)->release({workspace, inHand_}, cancelled);
  workspace.document.endGesture();
}

std::optional<Probe> Toolbox::tap(Workspace& workspace, const Pointer& pointer) {
  preview_ = {};
  return toolOf(*inHand_).tap({workspace, inHand_}, pointer);
}

void Toolbox::draw(const Workspace& workspace, Drawing& overlay) const {
  for (const auto& tool : tools_) tool->draw(workspace, *inHand_, overlay);
  if (!preview_) return;
  const Color color = toolOf(*inHand_).markColor();
  overlay.ball(preview_.point, 0.004F * preview_.distance, color);
  overlay.ring(preview_.point, preview_.normal, 0.025F * preview_.distance, color);
}

}  // namespace pleach
