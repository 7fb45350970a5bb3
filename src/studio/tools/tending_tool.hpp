#pragma once

#include <string>
#include <vector>

#include "studio/tools/span.hpp"

namespace pleach {

inline constexpr ToolId pruneTool{"prune", "Tap a stem to cut it there."};
inline constexpr ToolId tieTool{"tie", "Tap a young shoot, and then where to tie it."};
inline constexpr ToolId trainTool{"train", "Tap a plant, and then the support to train it on each year."};

// Records cuts and ties in the timeline, and adds a yearly `training`.
class TendingTool : public Tool {
 public:
  TendingTool() : Tool({&pruneTool, &tieTool, &trainTool}) {}

  std::vector<Choice> choices(const Workspace& workspace, const ToolId& inHand) const override;
  void draw(const Workspace& /*workspace*/, const ToolId& /*inHand*/, Drawing& overlay) const override {
    span_.draw(overlay);
  }
  Dimension reading(const Workspace& workspace) const override;
  void putDown() override { span_ = {}; }
  void hover(const Workspace& workspace, const Pointer& pointer) override;
  Pick target(const Workspace& workspace, const ToolId& inHand, const Pointer& pointer) const override;
  void act(const ToolUse& use, const Pick& target, const Pointer& pointer) override;

  Color markColor() const override { return span_.isOpen() ? highlight : rgb(0xe0402b); }

 private:
  OpenSpan span_;
  std::string plant_;  // Whose shoot the span starts on.
  Vec3 lastTie_{0};
};

}  // namespace pleach
