#include "studio/tools/braid_tool.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "models/braid/tables.hpp"
#include "scene/tables.hpp"
#include "studio/scenery/scenery.hpp"

namespace pleach {

bool BraidTool::run(const ToolUse& use, std::string_view command) {
  const auto isChoiceOf = [command](Key key) {
    return std::count(key.property().choices.begin(), key.property().choices.end(), command) != 0;
  };
  if (isChoiceOf(braidKind.pattern)) {
    if (!use.is(drawTool)) use.take(braidTool);
    pattern_ = braidKind.pattern.of(command);
  } else if (isChoiceOf(volumeKind.shape)) {
    use.take(volumeTool);
    shape_ = volumeKind.shape.of(command);
  } else {
    return false;
  }
  return true;
}

void BraidTool::draw(const Workspace& workspace, const ToolId& /*inHand*/, Drawing& overlay) const {
  for (size_t i = 1; sketch_ && i < sketch_->points().size(); ++i)
    overlay.rod(sketch_->points()[i - 1], sketch_->points()[i], 0.012F * workspace.scale(), highlight);
}

std::vector<Choice> BraidTool::choices(const Workspace& /*workspace*/, const ToolId& inHand) const {
  const auto pattern = [&](Pattern which, const char* label) {
    return Choice{std::string(braidKind.pattern.nameOf(which)), label,
                  (&inHand == &braidTool || &inHand == &drawTool) && pattern_ == which};
  };
  const auto shape = [&](VolumeShape which, const char* label) {
    return Choice{std::string(volumeKind.shape.nameOf(which)), label,
                  &inHand == &volumeTool && shape_ == which};
  };
  return {pattern(Pattern::Flat, "Plait"),  pattern(Pattern::Tube, "Tube"),
          pattern(Pattern::Twist, "Twist"), choiceOf(drawTool, "Draw a path", inHand),
          shape(VolumeShape::Box, "Box"),   shape(VolumeShape::Cylinder, "Cylinder"),
          shape(VolumeShape::Arc, "Arc")};
}

bool BraidTool::press(const ToolUse& use, const Pointer& pointer) {
  if (const Pick start = use.is(drawTool) ? pickSurface(use.workspace, pointer) : Pick())
    sketch_.emplace(start.point, pointer.ray.origin);
  return sketch_.has_value();
}

void BraidTool::drag(const ToolUse& use, const Pointer& pointer) {
  sketch_->extend(pointer, 0.05F * use.workspace.scale());
}

void BraidTool::release(const ToolUse& use, bool cancelled) {
  const Sketch sketch = *std::exchange(sketch_, {});
  if (cancelled) return;
  sketch.commit(use.workspace, braidKind.pattern.nameOf(pattern_));
  if (use.workspace.complaint.empty()) use.take(selectTool);
}

void BraidTool::act(const ToolUse& use, const Pick& target, const Pointer& /*pointer*/) {
  if (use.is(drawTool)) return;
  if (use.is(braidTool)) placeBraid(use.workspace, target.point, braidKind.pattern.nameOf(pattern_));
  if (use.is(volumeTool)) placeVolume(use.workspace, target.point, volumeKind.shape.nameOf(shape_));
  use.take(selectTool);
}

}  // namespace pleach
