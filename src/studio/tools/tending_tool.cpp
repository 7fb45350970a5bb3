#include "studio/tools/prune_tool.hpp"

#include <fmt/core.h>

#include "growth/verbs.hpp"

namespace pleach {

Pick PruneTool::target(const Workspace& workspace, const ToolId& /*inHand*/, const Pointer& pointer) const {
  return pickWood(workspace, pointer);
}

void PruneTool::act(const ToolUse& use, const Pick& target, const Pointer& /*pointer*/) {
  use.workspace.record(fmt::format("{} {} {}", pruneVerb.name, target.block->name,
                                   rounded(target.point, use.workspace.scale() / 1000)));
}

}  // namespace pleach
