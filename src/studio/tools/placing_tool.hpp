#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "models/plant/tables.hpp"
#include "studio/tools/tool.hpp"

namespace pleach {

inline constexpr ToolId seedTool{"seed", "Tap where the seed goes."};
inline constexpr ToolId lampTool{"lamp", "Tap where the lamp-bot stands."};
inline constexpr ToolId panelTool{"panel", "Tap where the panel stands."};
inline constexpr ToolId poleTool{"pole", "Tap where the pole stands."};

// New plants, lamps and props, with sizes that suit the design.
class PlacingTool : public Tool {
 public:
  PlacingTool() : Tool({&seedTool, &lampTool, &panelTool, &poleTool}) {}

  bool run(const ToolUse& use, std::string_view command) override;
  std::vector<Choice> choices(const Workspace& workspace, const ToolId& inHand) const override;
  void act(const ToolUse& use, const Pick& target, const Pointer& pointer) override;

  // One for each preset.
  static std::vector<Choice> seedChoices(std::string_view active);

  bool aimsNewLamps = true;

 private:
  std::string preset_{plantKind.preset.property().fallback};
};

}  // namespace pleach
