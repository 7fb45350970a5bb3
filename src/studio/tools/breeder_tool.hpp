#pragma once

#include <vector>

#include "studio/tools/tool.hpp"

namespace pleach {

inline constexpr ToolId breederTool{"breeder", "Tap an agent, or what it built, to put a breeder there."};

// Puts a breeder among a swarm's agents.
class BreederTool : public Tool {
 public:
  BreederTool() : Tool({&breederTool}) {}

  void choose(const ToolUse& use, const ToolId& id) override;
  std::vector<Choice> choices(const Workspace& workspace, const ToolId& inHand) const override;
  Pick target(const Workspace& workspace, const ToolId& inHand, const Pointer& pointer) const override;
  void act(const ToolUse& use, const Pick& target, const Pointer& pointer) override;
};

}  // namespace pleach
