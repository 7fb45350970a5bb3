#include "studio/camera.hpp"

#include <algorithm>
#include <cmath>
#include <glm/gtc/matrix_transform.hpp>
#include <optional>
#include <utility>

namespace pleach {
namespace {

constexpr float tanHalfField = 0.34F;  // Across the shorter side.
constexpr float radiansPerPixel = 0.006F;
constexpr float steepest = math::radians(89);
constexpr float usualYaw = 24, usualPitch = 13;
constexpr float margin = 1.17F;
constexpr float pointMargin = 1.06F;  // For their thickness, and for what a sample misses.
constexpr float catchUpRate = 5;
constexpr float nearestShown = 0.02F;  // Of the distance to the target.

}  // namespace

void Camera::reset(const std::optional<LinkView>& view) {
  const LinkView v = view.value_or(LinkView{0, 0, 0, usualYaw, usualPitch, 1});
  target_ = {v[0], v[1], v[2]};
  yaw_ = math::radians(v[3]);
  parallel_ = v[5] < 0;
  const float most = parallel_ ? math::radians(90) : steepest;
  pitch_ = std::clamp(math::radians(v[4]), -most, most);
  distance_ = std::clamp(std::abs(v[5]), 1e-4F, 1e9F);
  following_ = !view;
  turned_ = placed_ = view.has_value();
}

void Camera::follow() {
  following_ = true;
  turned_ = turned_ && !flat_;
}

void Camera::setFlat(bool flat) {
  flat_ = flat;
  if (turned_) return;
  yaw_ = flat ? 0 : math::radians(usualYaw);
  if (flat || !placed_ || pitch_ == 0) pitch_ = flat ? 0 : restingPitch();
}

float Camera::restingPitch() const { return math::radians(overlooks ? 2.3F * usualPitch : usualPitch); }

std::optional<LinkView> Camera::chosenView() const {
  if (following_ && !turned_) return {};
  return place();
}

LinkView Camera::place() const {
  return LinkView{target_.x,
                  target_.y,
                  target_.z,
                  std::remainder(math::degrees(yaw_), 360.0F),
                  math::degrees(pitch_),
                  parallel_ ? -distance_ : distance_};
}

Quat Camera::orientation() const { return rotationAbout(up, yaw_) * rotationAbout({1, 0, 0}, -pitch_); }

// Of half the free part of the screen.
Vec2 Camera::tangents() const {
  const Vec2 free = screen_.free();
  return free * (tanHalfField / std::min(free.x, free.y));
}

void Camera::lookParallel(float yaw, float pitch) {
  yaw_ = math::radians(yaw);
  pitch_ = math::radians(pitch);
  parallel_ = turned_ = following_ = true;
  placed_ = false;
}

void Camera::lookInPerspective() {
  if (parallel_) reset({});
}

void Camera::setUnitsPerPixel(float units, const Screen& screen) {
  screen_ = screen;
  distance_ *= units / unitsPerPixel();
  following_ = false;
}

void Camera::orbit(Vec2 pixels) {
  parallel_ = false;
  yaw_ -= pixels.x * radiansPerPixel;
  pitch_ = std::clamp(pitch_ + pixels.y * radiansPerPixel, -steepest, steepest);
  turned_ = true;
}

void Camera::pan(Vec2 pixels) {
  target_ += orientation() * Vec3(-pixels.x, pixels.y, 0) * unitsPerPixel();
  following_ = false;
}

void Camera::moveTargetTo(float depth) {
  target_ += orientation() * Vec3(0, 0, distance_ - depth);
  distance_ = depth;
}

void Camera::zoom(float factor, Vec2 pixel, const Sight& sees) {
  const auto aim = sees && !parallel_ && !flat() ? sees(pixel) : std::nullopt;
  const float depth = aim && depthOf(*aim) > nearestShown * distance_ ? depthOf(*aim) : distance_;
  // A target at about that depth stays, so that a single plant goes on turning round its middle. Any other
  // comes by degrees.
  const float wanted = std::clamp(distance_, depth / 1.1F, depth * 1.1F);
  const float distance =
      distance_ * std::pow(wanted / distance_, std::min(1.5F * std::abs(std::log(factor)), 1.0F));
  factor = std::clamp(distance * factor, 1e-4F, 1e9F) / distance;
  moveTargetTo(depth);
  pan((screen_.free() / 2.0F - pixel) * (1 - factor));
  distance_ *= factor;
  moveTargetTo(distance * factor);
}

// Fits the upright cylinder round the bounds, so that the distance holds still while the camera circles.
float Camera::distanceToFit(const Subject& subject) const {
  const Vec3 half = subject.bounds.size() / 2.0F;
  const float radius = std::max({half.x, half.z, 0.7F * std::hypot(half.x, half.z)});
  const float level = std::cos(pitch_);
  const float steep = std::abs(std::sin(pitch_));
  const Vec2 room = tangents() / margin;
  if (parallel_) {
    const Vec3 seen = glm::abs(glm::conjugate(orientation()) * half);
    return std::max({seen.x / room.x, seen.y / room.y, 1e-3F});
  }
  if (flat()) return std::max({half.x / room.x, half.y / room.y, 1e-3F});
  const float forWidth = radius / room.x;
  const float forHeight = std::hypot(half.y * level, radius * steep) / room.y + radius * level * 0.75F;
  float distance = std::max({forWidth, forHeight, 1e-3F});
  // What fills its bounds reaches out of that cylinder, so its points must fit too. They are taken as seen at
  // the usual yaw.
  const Quat toEye = rotationAbout({1, 0, 0}, pitch_) * rotationAbout(up, -math::radians(usualYaw));
  for (const Vec3 point : subject.points) {
    const Vec3 seen = toEye * (point - subject.bounds.centre());
    const Vec2 back = glm::abs(Vec2(seen)) / tangents() * pointMargin;
    distance = std::max(distance, seen.z + std::max(back.x, back.y));
  }
  return distance;
}

bool Camera::update(float seconds, const Subject& framed, const Screen& screen) {
  const Bounds& subject = framed.bounds;
  screen_ = screen;
  if (subject.empty()) return false;
  depth_ = glm::distance(framed.everything.centre(), target_) + glm::length(framed.everything.size());
  if (!following_) return false;
  const float tilt = turned_ || flat_ ? 0 : restingPitch() - pitch_;
  const float pitch = std::exchange(pitch_, pitch_ + tilt);
  const float wanted = distanceToFit(framed);
  const float remaining =
      std::abs(wanted - distance_) + glm::distance(subject.centre(), target_) + std::abs(tilt) * wanted;
  const bool arrives = !placed_ || remaining < 0.002F * wanted;
  const float share = arrives ? 1 : 1 - std::exp(-seconds * catchUpRate);
  target_ = glm::mix(target_, subject.centre(), share);
  distance_ = glm::mix(distance_, wanted, share);
  pitch_ = pitch + share * tilt;
  placed_ = true;
  return share < 1;
}

View Camera::view() const {
  const float near = distance_ * nearestShown;
  const Vec2 low = -tangents() * near;
  const Vec2 high = low - 2.0F * low * screen_.size / screen_.free();
  const glm::ivec2 pixels(glm::round(screen_.size * screen_.pixelRatio));
  if (parallel_) {
    // The eye is so far off that light and detail are the same all over the picture.
    const float far = 30 * standOff(), widening = distance_ / near;
    return {glm::translate(glm::mat4_cast(glm::conjugate(orientation())),
                           -(target_ + orientation() * Vec3(0, 0, far))),
            glm::ortho(low.x * widening, high.x * widening, -high.y * widening, -low.y * widening,
                       far - standOff(), far + standOff()),
            {0, 0, pixels.x, pixels.y},
            {},
            far};
  }
  return {glm::translate(glm::mat4_cast(glm::conjugate(orientation())), -eye()),
          glm::frustum(low.x, high.x, -high.y, -low.y, near, 20 * (distance_ + depth_)),
          {0, 0, pixels.x, pixels.y}};
}

Vec2 Camera::pixelOf(Vec3 point) const {
  const Vec3 seen = glm::conjugate(orientation()) * (point - eye());
  return screen_.free() / 2.0F +
         Vec2(-seen.x, seen.y) / (parallel_ ? -unitsPerPixel() : seen.z * anglePerPixel());
}

Ray Camera::rayThrough(Vec2 pixel) const {
  const Vec2 slope = (2.0F * pixel / screen_.free() - 1.0F) * tangents();
  if (parallel_)
    return {eye() + orientation() * Vec3(slope.x, -slope.y, 0) * distance_, orientation() * Vec3(0, 0, -1)};
  return {eye(), orientation() * unit(Vec3(slope.x, -slope.y, -1))};
}

}  // namespace pleach
