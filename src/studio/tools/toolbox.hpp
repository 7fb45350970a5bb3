#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "studio/tools/tool.hpp"

namespace pleach {

// All the tools, and which is in hand.
class Toolbox {
 public:
  const ToolId& inHand() const { return *inHand_; }
  bool is(const ToolId& id) const { return inHand_ == &id; }
  void choose(const ToolId& id, Workspace& workspace);
  // Takes a tool's command, or that of one of choices(). Returns false for any other.
  bool run(std::string_view command, Workspace& workspace);
  // What applies to the tool or the selection just now.
  std::vector<Choice> choices(const Workspace& workspace) const;

  Dimension reading(const Workspace& workspace) const { return toolOf(*inHand_).reading(workspace); }

  // Returns whether the pointer took hold of something. If not, the caller may use the press to move the
  // view, and calls tap() should it end where it began.
  bool press(Workspace& workspace, const Pointer& pointer);
  bool holding() const { return holder_ != nullptr; }
  void move(Workspace& workspace, const Pointer& pointer);
  void release(Workspace& workspace, bool cancelled);
  // Returns a question for the world, when the tap may have been on a tip or an agent.
  std::optional<Probe> tap(Workspace& workspace, const Pointer& pointer);

  void draw(const Workspace& workspace, Drawing& overlay) const;

  template <class T>
  T& get() const {
    const auto found = std::find_if(tools_.begin(), tools_.end(),
                                    [](const auto& tool) { return dynamic_cast<T*>(tool.get()) != nullptr; });
    PLEACH_ASSERT(found != tools_.end());
    return static_cast<T&>(**found);
  }

 private:
  Tool& toolOf(const ToolId& id) const;

  std::vector<std::unique_ptr<Tool>> tools_ = makeTools();
  const ToolId* inHand_ = &selectTool;
  Tool* holder_ = nullptr;  // Of the pointer.
  Pick preview_;
};

}  // namespace pleach
