#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "growth/explanation.hpp"
#include "render/drawing.hpp"
#include "studio/scenery/scenery.hpp"
#include "studio/tools/picking.hpp"

namespace pleach {

// Something that a button or a menu can offer.
struct Choice {
  std::string command, label;
  bool active = false;
  bool startsRow = false;
};

// A measurement, shown beside a point.
struct Dimension {
  Vec3 at{0};
  std::string text;  // Empty for none.
};

// What a person can have in hand. Code names one by its constant, so a mistyped one does not compile.
struct ToolId {
  std::string_view command;
  std::string_view hint;  // What a tap will do.
  bool keepsSelection = false;
};

inline constexpr ToolId selectTool{"select", "", true};

// What a tool works on. It may put another in the person's hand.
struct ToolUse {
  Workspace& workspace;
  const ToolId*& inHand;

  bool is(const ToolId& id) const { return inHand == &id; }
  void take(const ToolId& id) const { inHand = &id; }
};

inline Choice choiceOf(const ToolId& id, std::string label, const ToolId& inHand) {
  return {std::string(id.command), std::move(label), &id == &inHand};
}

// One tool, or a few that share their state. It sees only pointers and commands, so every device works it
// alike.
class Tool {
 public:
  explicit Tool(std::vector<const ToolId*> ids) : ids(std::move(ids)) {}
  virtual ~Tool() = default;

  const std::vector<const ToolId*> ids;

  // One of its ids is asked for.
  virtual void choose(const ToolUse& use, const ToolId& id) {
    use.take(id);
    if (!id.keepsSelection) use.workspace.selection.clear();
  }
  // Takes the commands of its choices, whichever tool is in hand. Returns false for any other.
  virtual bool run(const ToolUse& /*use*/, std::string_view /*command*/) { return false; }
  // Whichever is in hand.
  virtual void draw(const Workspace& /*workspace*/, const ToolId& /*inHand*/, Drawing& /*overlay*/) const {}

  // The rest are asked of the tool in hand. With no choices of its own, those of the selection are offered.
  virtual std::vector<Choice> choices(const Workspace& /*workspace*/, const ToolId& /*inHand*/) const {
    return {};
  }

  virtual Dimension reading(const Workspace& /*workspace*/) const { return {}; }
  // Another tool, or another of its ids, is about to be taken up.
  virtual void putDown() {}

  // Returns whether the pointer took hold of something. If so, drag() and release() follow.
  virtual bool press(const ToolUse& /*use*/, const Pointer& /*pointer*/) { return false; }
  virtual void drag(const ToolUse& /*use*/, const Pointer& /*pointer*/) {}
  virtual void release(const ToolUse& /*use*/, bool /*cancelled*/) {}
  virtual void hover(const Workspace& /*workspace*/, const Pointer& /*pointer*/) {}

  // Where a tap would act.
  virtual Pick target(const Workspace& workspace, const ToolId& /*inHand*/, const Pointer& pointer) const {
    return pickSurface(workspace, pointer);
  }
  virtual Color markColor() const { return highlight; }
  virtual void act(const ToolUse& /*use*/, const Pick& /*target*/, const Pointer& /*pointer*/) {}
  // Returns a question for the world, when the tap may have been on a tip or an agent.
  virtual std::optional<Probe> tap(const ToolUse& use, const Pointer& pointer) {
    if (const Pick pick = target(use.workspace, *use.inHand, pointer)) act(use, pick, pointer);
    return {};
  }
};

// The one list of tools. A new tool is a file in this folder, and a line in list.cpp.
std::vector<std::unique_ptr<Tool>> makeTools();

}  // namespace pleach
