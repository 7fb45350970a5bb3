#include "studio/tools/why_tool.hpp"

#include <optional>

namespace pleach {

Pick WhyTool::target(const Workspace& /*workspace*/, const ToolId& /*inHand*/,
                     const Pointer& /*pointer*/) const {
  return {};
}

std::optional<Probe> WhyTool::tap(const ToolUse& /*use*/, const Pointer& pointer) {
  return Probe{.ray = pointer.ray};
}

}  // namespace pleach
