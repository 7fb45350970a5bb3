#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "studio/tools/gizmo.hpp"
#include "studio/tools/tool.hpp"

namespace pleach {

// Selecting, and all that can be done to what is selected.
class SelectTool : public Tool {
 public:
  SelectTool() : Tool({&selectTool}) {}

  bool run(const ToolUse& use, std::string_view command) override;
  void draw(const Workspace& workspace, const ToolId& inHand, Drawing& overlay) const override;
  Dimension reading(const Workspace& workspace) const override { return gizmo.reading(workspace); }
  bool press(const ToolUse& use, const Pointer& pointer) override;
  void drag(const ToolUse& use, const Pointer& pointer) override;
  void release(const ToolUse& use, bool cancelled) override;
  void hover(const Workspace& workspace, const Pointer& pointer) override;
  Pick target(const Workspace& workspace, const ToolId& inHand, const Pointer& pointer) const override;
  std::optional<Probe> tap(const ToolUse& use, const Pointer& pointer) override;

  std::vector<Choice> choicesFor(const Block& selected, const Workspace& workspace,
                                 const ToolId& inHand) const;

  Gizmo gizmo;

 private:
  bool runOnSelection(const ToolUse& use, std::string_view command) const;

  uint32_t revisionAtPress_ = 0;
};

}  // namespace pleach
