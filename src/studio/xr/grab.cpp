#include "studio/xr/grab.hpp"

#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include "models/plant/tables.hpp"
#include "scene/props/pole.hpp"
#include "scene/tables.hpp"
#include "studio/tools/sketch.hpp"
#include "studio/tools/snapping.hpp"
#include "studio/tools/transform.hpp"

namespace pleach {
namespace {

// Steps of 15 degrees, about the nearest of the design's axes.
Quat snapped(Quat rotation) {
  const Vec3 axis = Vec3(rotation.x, rotation.y, rotation.z) * (rotation.w < 0 ? -1.0F : 1.0F);
  const Vec3 size = glm::abs(axis);
  Vec3 nearest(0);
  nearest[size.y >= size.x && size.y >= size.z ? 1 : size.x >= size.z ? 0 : 2] = 1;
  const float grain = math::radians(15);
  const float steps = std::round(2 * math::atan2(glm::dot(axis, nearest), std::abs(rotation.w)) / grain);
  return steps == 0 ? Quat(1, 0, 0, 0) : rotationAbout(nearest, steps * grain);
}

}  // namespace

std::string Grab::reading(const Workspace& workspace) const {
  const Block* now = workspace.find(block_.name);
  return now != nullptr ? changeInMetres(block_, *now, workspace) : "";
}

void Grab::carry(Workspace& workspace, const Pose& holder, float stretch, bool twoHands, float slack) {
  if (twoHands) {
    // The start moves as the hand has, so that the block does not.
    const Quat back = start_.rotation * glm::conjugate(last_.rotation);
    start_ = {start_.position + back * (holder.position - last_.position), back * holder.rotation};
  }
  last_ = holder;
  const Quat turn = holder.rotation * glm::conjugate(start_.rotation);
  const Quat shown = workspace.snapping ? snapped(turn) : turn;
  const Vec3 at = Vec3(block_.place());
  Vec3 offset = holder.position + turn * (at - start_.position) - at;
  // What stands on the ground stays there until it is clearly lifted, and never sinks into it.
  const bool stands = block_.is(plantKind) || block_.is(poleKind);
  if (stands && offset.y < 6 * slack && at.y <= workspace.groundLevel()) offset.y = 0;

  const auto landing =
      stands || block_.is(lampKind) ? landingNear(workspace, block_, at + offset, 6 * slack) : std::nullopt;

  moved_ = moved_ || glm::length(offset) > slack;
  turned_ = turned_ || std::abs(shown.w) < 0.9995F;
  scaled_ = scaled_ || stretch != 1;
  std::vector<Change> changes;
  const auto add = [&changes](const std::vector<Change>& more) {
    changes.insert(changes.end(), more.begin(), more.end());
  };
  if (moved_ && landing) add({{*block_.kind->roles.place, written(workspace, *landing)}});
  if (moved_ && !landing)
    add(turned_ ? moved(block_, offset, workspace.grid()) : movedAmongVolumes(workspace, block_, offset));
  if (block_.is(lampKind) && (moved_ || turned_)) {
    add({{lampKind.aim, rounded(at + offset + turn * (block_.point(lampKind.aim) - at), workspace.grid())}});
  } else if (turned_) {
    add(turned(block_, shown, workspace.grid()));
  }
  if (scaled_) add(scaled(block_, Vec3(stretch_ * stretch), workspace.grid()));
  if (!changes.empty()) workspace.set(block_.name, changes, "grab");
}

}  // namespace pleach
