#pragma once

#include "studio/tools/tool.hpp"

namespace pleach {

inline constexpr ToolId pruneTool{"prune", "Tap a stem to cut it there."};

// Records a cut in the timeline.
class PruneTool : public Tool {
 public:
  PruneTool() : Tool({&pruneTool}) {}

  Pick target(const Workspace& workspace, const ToolId& inHand, const Pointer& pointer) const override;
  void act(const ToolUse& use, const Pick& target, const Pointer& pointer) override;

  Color markColor() const override { return rgb(0xe0402b); }
};

}  // namespace pleach
