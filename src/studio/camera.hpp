#pragma once

#include <algorithm>
#include <functional>
#include <optional>

#include "base/vectors.hpp"
#include "language/link.hpp"
#include "render/draw_list.hpp"
#include "studio/subject.hpp"

namespace pleach {

// The canvas, in CSS pixels from its top left.
struct Screen {
  Vec2 size{1};
  float pixelRatio = 1;
  Vec2 covered{0};  // What panels hide, at the right and at the bottom.

  Vec2 bars{0};     // What the page's own controls hide in AR, at the top and at the bottom.
  float notch = 0;  // What the phone itself hides in AR, at the right.

  Vec2 free() const { return glm::max(size - covered, 1.0F); }
};

// The point that shows at a pixel, if any does.
using Sight = std::function<std::optional<Vec3>(Vec2 pixel)>;

// An orbiting camera. It keeps the growth in frame until the person pans or zooms.
class Camera {
 public:
  // Starts on a new design, at a link's view if it has one.
  void reset(const std::optional<LinkView>& view);
  void follow();
  bool follows() const { return following_; }
  // A flat subject is faced squarely until the person turns it.
  void setFlat(bool flat);
  // Ground is looked down on.
  bool overlooks = false;
  bool flat() const { return flat_ && yaw_ == 0 && pitch_ == 0; }

  // Faces it squarely from these angles in degrees, without perspective, until it is turned.
  void lookParallel(float yaw, float pitch);
  void lookInPerspective();
  bool parallel() const { return parallel_; }
  // At the target.
  float unitsPerPixel() const { return distance_ * 2 * tangents().y / screen_.free().y; }
  void setUnitsPerPixel(float units, const Screen& screen);

  void orbit(Vec2 pixels);
  void pan(Vec2 pixels);
  // A factor under 1 moves closer. What is under the pixel stays there. The camera heads for what it `sees`
  // there, never passes it, and comes to turn at that depth.
  void zoom(float factor, Vec2 pixel, const Sight& sees = {});

  // Returns whether it is still on its way. With `seconds` infinite it arrives at once.
  bool update(float seconds, const Subject& framed, const Screen& screen);

  View view() const;
  Ray rayThrough(Vec2 pixel) const;
  Vec2 pixelOf(Vec3 point) const;
  float anglePerPixel() const { return unitsPerPixel() / standOff(); }
  // Its distance is negative in a parallel view.
  LinkView place() const;
  // Nothing while it follows: the receiver's screen has its own best framing.
  std::optional<LinkView> chosenView() const;

 private:
  Quat orientation() const;
  // A parallel view has all of the design before it, however near it is zoomed.
  float standOff() const { return parallel_ ? std::max(distance_, depth_) : distance_; }
  Vec3 eye() const { return target_ + orientation() * Vec3(0, 0, standOff()); }
  float depthOf(Vec3 point) const { return glm::dot(eye() - point, orientation() * Vec3(0, 0, 1)); }
  // The eye stays.
  void moveTargetTo(float depth);
  Vec2 tangents() const;
  float restingPitch() const;
  float distanceToFit(const Subject& subject) const;

  Screen screen_;
  Vec3 target_{0};
  float yaw_ = 0, pitch_ = 0, distance_ = 1, depth_ = 1;
  bool flat_ = false, following_ = true, turned_ = false, placed_ = false, parallel_ = false;
};

}  // namespace pleach
