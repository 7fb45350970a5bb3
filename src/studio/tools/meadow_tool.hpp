#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

#include "studio/tools/brush.hpp"
#include "studio/tools/tool.hpp"

namespace pleach {

inline constexpr ToolId meadowTool{"meadow", "Tap where the meadow lies."};

// A new meadow, and the brushes that tend one.
class MeadowTool : public Tool {
 public:
  MeadowTool() : Tool({&meadowTool, &sowTool, &paveTool, &mowTool, &weedTool, &paintTool, &eraseTool}) {}

  void choose(const ToolUse& use, const ToolId& id) override;
  bool run(const ToolUse& use, std::string_view command) override;
  void draw(const Workspace& workspace, const ToolId& inHand, Drawing& overlay) const override;
  std::vector<Choice> choices(const Workspace& workspace, const ToolId& inHand) const override;
  bool press(const ToolUse& use, const Pointer& pointer) override;
  void drag(const ToolUse& use, const Pointer& pointer) override;
  void release(const ToolUse& use, bool cancelled) override;
  void act(const ToolUse& use, const Pick& target, const Pointer& pointer) override;

  std::vector<Choice> workChoices(const Workspace& workspace, const ToolId& inHand) const;
  std::vector<Choice> speciesChoices(const Workspace& workspace) const;
  // With any other tool in hand, the brush marks an area.
  const ToolId& brushOf(const ToolId& inHand) const {
    return &inHand != &meadowTool && std::count(ids.begin(), ids.end(), &inHand) != 0 ? inHand : paintTool;
  }

  Brush brush;
};

}  // namespace pleach
