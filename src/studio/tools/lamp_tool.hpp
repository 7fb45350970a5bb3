#pragma once

#include <string>
#include <string_view>

#include "studio/tools/tool.hpp"

namespace pleach {

inline constexpr ToolId leadTool{"lead", "Tap a lamp-bot to make it the only one on."};
inline constexpr ToolId aimTool{"aim", "Tap what the lamp should shine at.", true};
inline constexpr ToolId pathTool{"path", "Tap the ground to add to its route.", true};

// Working lamp-bots: lighting one alone, and aiming or routing the selected one.
class LampTool : public Tool {
 public:
  LampTool() : Tool({&leadTool, &aimTool, &pathTool}) {}

  void choose(const ToolUse& use, const ToolId& id) override;
  Pick target(const Workspace& workspace, const ToolId& inHand, const Pointer& pointer) const override;
  void act(const ToolUse& use, const Pick& target, const Pointer& pointer) override;
};

// A lamp that is switched by hand leaves its schedule.
void switchLamp(Workspace& workspace, const std::string& name, bool on, std::string_view gesture);

}  // namespace pleach
