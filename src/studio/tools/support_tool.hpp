#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "studio/tools/span.hpp"

namespace pleach {

inline constexpr ToolId wireTool{"wire", "Tap each point of the wire, and its last point again to end it."};
inline constexpr ToolId trellisTool{"trellis",
                                    "Tap two opposite corners on a wall, or both ends on the ground."};
inline constexpr ToolId pergolaTool{"pergola", "Tap where the middle of the pergola is."};
inline constexpr ToolId archTool{"arch", "Tap where the middle of the arch is."};

// What climbers are grown on. Each is written as ordinary blocks.
class SupportTool : public Tool {
 public:
  SupportTool() : Tool({&wireTool, &trellisTool, &pergolaTool, &archTool}) {}

  bool run(const ToolUse& use, std::string_view command) override;
  void draw(const Workspace& /*workspace*/, const ToolId& /*inHand*/, Drawing& overlay) const override {
    span_.draw(overlay);
  }
  std::vector<Choice> choices(const Workspace& workspace, const ToolId& inHand) const override;
  Dimension reading(const Workspace& workspace) const override { return span_.reading(workspace); }
  void putDown() override;
  void hover(const Workspace& workspace, const Pointer& pointer) override {
    span_.follow(target(workspace, wireTool, pointer));
  }
  Pick target(const Workspace& workspace, const ToolId& inHand, const Pointer& pointer) const override;
  void act(const ToolUse& use, const Pick& target, const Pointer& pointer) override;

 private:
  void extendWire(Workspace& workspace, const Pick& to);

  OpenSpan span_;
  std::string wire_;  // Once it has two points.
};

}  // namespace pleach
