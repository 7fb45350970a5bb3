#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "language/link.hpp"
#include "studio/tools/tool.hpp"

namespace pleach {

// Saved views. It is never in hand: it only has commands.
class ViewTool : public Tool {
 public:
  ViewTool() : Tool({}) {}

  bool run(const ToolUse& use, std::string_view command) override;

  static std::vector<Choice> all(const Workspace& workspace);

  LinkView view{};  // Where the person looks from, for saving.
  std::optional<LinkView> wanted;
};

}  // namespace pleach
