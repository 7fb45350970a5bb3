// The design on a real site, on a phone or in a headset: how it is placed, and how it stays there.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "render/draw_list.hpp"
#include "studio/workspace.hpp"
#include "studio/xr/rig.hpp"

namespace pleach {

class SiteAnchor {
 public:
  SiteAnchor(Workspace& workspace, Rig& rig) : workspace_(workspace), rig_(rig) {}

  // Follows the anchor, and takes a remembered anchor or a sighted sheet as the place.
  void update(const XrInput& input, float seconds);

  // While it is waiting to be placed, a tap places it, or touches a point of the sheet with `fingertip`.
  bool placed() const { return state_ == State::Placed; }
  void tap(Vec3 fingertip);

  // Takes place, sheet, true-size or survey. Returns false for anything else.
  bool run(std::string_view command);
  // About the design's foot. Call settle() when the gesture ends.
  void turnAndScale(float angle, float factor);
  void settle();
  // Another design stands on the same spot, at its own true size.
  void redesigned() {
    if (placed()) standAt(footPose(), onSheet_);
  }

  // Against true size.
  float magnification() const { return rig_.metresPerUnit() / trueScale(); }
  // One line: what to do next, or what has just happened.
  std::string instruction() const;
  void say(std::string message);
  // Where the shell should make an anchor. It clears this, and reports the old anchor no more.
  std::optional<Pose> anchorWanted;

  // Takes away the sky, and adds the real light and surfaces.
  void dress(DrawList& list, const XrInput& input) const;

 private:
  enum class State : uint8_t { Seeking, TouchingA, TouchingB, Placed };

  float trueScale() const { return workspace_.blocks().design().metresPerUnit(); }
  Pose footPose() const;
  void standAt(const Pose& pose, bool onSheet);
  void watchSheet(const Pose& sheet);
  void followAnchor(const Pose& anchor);

  Workspace& workspace_;
  Rig& rig_;
  State state_ = State::Seeking;
  XrWorld world_;  // With its planes turned to face the viewer.
  Pose head_;
  Vec3 foot_{0};  // The point of the design that stands on the spot.
  bool onSheet_ = false, everPlaced_ = false;
  std::optional<Pose> reticle_, anchor_, sheet_;
  int agreeingSightings_ = 0;
  Vec3 pointA_{0};
  float unfoundFor_ = 0, saidFor_ = 0;
  std::string said_;
};

}  // namespace pleach
