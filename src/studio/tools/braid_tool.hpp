#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "models/braid/tables.hpp"
#include "scene/tables.hpp"
#include "studio/tools/sketch.hpp"
#include "studio/tools/tool.hpp"

namespace pleach {

inline constexpr ToolId braidTool{"braid", "Tap where the braid starts."};
inline constexpr ToolId volumeTool{"volume", "Tap where the volume stands."};
inline constexpr ToolId drawTool{"draw", "Press on the ground, and draw the braid's path upward."};

// Braids, and the volumes that lead them.
class BraidTool : public Tool {
 public:
  BraidTool() : Tool({&braidTool, &volumeTool, &drawTool}) {}

  bool run(const ToolUse& use, std::string_view command) override;
  void draw(const Workspace& workspace, const ToolId& inHand, Drawing& overlay) const override;
  std::vector<Choice> choices(const Workspace& workspace, const ToolId& inHand) const override;
  bool press(const ToolUse& use, const Pointer& pointer) override;
  void drag(const ToolUse& use, const Pointer& pointer) override;
  void release(const ToolUse& use, bool cancelled) override;
  void act(const ToolUse& use, const Pick& target, const Pointer& pointer) override;

 private:
  Pattern pattern_ = Pattern::Tube;
  VolumeShape shape_ = VolumeShape::Cylinder;
  std::optional<Sketch> sketch_;
};

}  // namespace pleach
