#include "studio/tools/breeder_tool.hpp"

#include <fmt/core.h>

#include <vector>

#include "models/swarm/tables.hpp"
#include "studio/tools/view_tool.hpp"

namespace pleach {

void BreederTool::choose(const ToolUse& use, const ToolId& id) {
  if (!use.workspace.has(swarmKind))
    use.workspace.complaint = "a breeder acts on a swarm's agents, and this design has no swarm";
  Tool::choose(use, id);
}

std::vector<Choice> BreederTool::choices(const Workspace& workspace, const ToolId& /*inHand*/) const {
  return workspace.selected() == nullptr ? ViewTool::all(workspace) : std::vector<Choice>();
}

Pick BreederTool::target(const Workspace& workspace, const ToolId& /*inHand*/, const Pointer& pointer) const {
  const Pick agent = pickSwarm(workspace, pointer);
  return agent ? agent : pickSurface(workspace, pointer);
}

void BreederTool::act(const ToolUse& use, const Pick& target, const Pointer& /*pointer*/) {
  Workspace& workspace = use.workspace;
  workspace.add(breederKind, "breeder",
                {{breederKind.at, rounded(target.point, workspace.scale() / 100)},
                 {breederKind.radius, fmt::format("{:.2g}", 0.07 * glm::length(workspace.bounds().size()))}});
  use.take(selectTool);
}

}  // namespace pleach
