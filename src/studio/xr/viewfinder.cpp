#include "studio/xr/viewfinder.hpp"

#include <algorithm>
#include <utility>

namespace pleach {

void Viewfinder::update(const XrInput& input, float seconds, Vec2 screenSize) {
  size_ = screenSize;
  if (!input.eyes.empty()) eye_ = input.eyes[0];
  site.update(input, seconds);
}

void Viewfinder::gesture(const ScreenEvent& event) {
  constexpr float radiansPerPixel = 0.008F;
  if (event.phase == Phase::Press) fingers_[event.id] = event.pixel;
  if (event.phase == Phase::Release || event.phase == Phase::Cancel) fingers_.erase(event.id);
  if (fingers_.empty() && std::exchange(changed_, false)) site.settle();
  if (event.phase != Phase::Move || fingers_.count(event.id) == 0 || !site.placed()) return;
  const Vec2 before = std::exchange(fingers_[event.id], event.pixel);
  changed_ = true;
  if (fingers_.size() == 1) return site.turnAndScale((event.pixel.x - before.x) * radiansPerPixel, 1);
  const Vec2 other =
      (fingers_.begin()->first == event.id ? std::next(fingers_.begin()) : fingers_.begin())->second;
  const Vec2 from = before - other;
  const Vec2 to = event.pixel - other;
  site.turnAndScale(math::atan2(from.y * to.x - from.x * to.y, glm::dot(from, to)),
                    std::max(glm::length(to), 8.0F) / std::max(glm::length(from), 8.0F));
}

Ray Viewfinder::rayThrough(Vec2 pixel) const {
  const Vec4 point = glm::inverse(eye_.projection) * Vec4((2.0F * pixel / size_ - 1.0F) * Vec2(1, -1), 0, 1);
  const Pose eye = rig.toDesign(eye_.pose);
  return {eye.position, eye.rotation * unit(Vec3(point) / point.w)};
}

Vec2 Viewfinder::pixelOf(Vec3 point) const {
  const Vec4 clip = eye_.projection *
                    Vec4(glm::conjugate(eye_.pose.rotation) * (rig.toRoom(point) - eye_.pose.position), 1);
  return (Vec2(clip.x, -clip.y) / clip.w + 1.0F) / 2.0F * size_;
}

}  // namespace pleach
