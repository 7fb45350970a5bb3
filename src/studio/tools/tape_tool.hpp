#pragma once

#include "studio/tools/span.hpp"

namespace pleach {

inline constexpr ToolId tapeTool{"tape", "Tap two points to measure between them."};

// It changes nothing. A measurement stays until the next is begun.
class TapeTool : public Tool {
 public:
  TapeTool() : Tool({&tapeTool}) {}

  void draw(const Workspace& /*workspace*/, const ToolId& /*inHand*/, Drawing& overlay) const override {
    span_.draw(overlay);
  }
  Dimension reading(const Workspace& workspace) const override { return span_.reading(workspace); }
  void putDown() override { span_ = {}; }
  void hover(const Workspace& workspace, const Pointer& pointer) override {
    if (!done_) span_.follow(target(workspace, tapeTool, pointer));
  }
  Pick target(const Workspace& workspace, const ToolId& /*inHand*/, const Pointer& pointer) const override {
    return nearer(pickFixing(workspace, pointer, 0), pickWood(workspace, {pointer.ray, pointer.slack / 3}));
  }
  void act(const ToolUse& /*use*/, const Pick& target, const Pointer& /*pointer*/) override {
    done_ = span_.isOpen() && !done_;
    span_ = done_ ? OpenSpan{span_.from, target} : OpenSpan{target};
  }

 private:
  OpenSpan span_;
  bool done_ = false;
};

}  // namespace pleach
