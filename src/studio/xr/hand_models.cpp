#include "studio/xr/hand_models.hpp"

#include <cstddef>
#include <vector>

namespace pleach {
namespace {

constexpr Color plastic = rgb(0xeceae4);
constexpr Color dark = rgb(0x30343a);

// The joints are the wrist, four of the thumb and five of each finger.
void drawHand(Drawing& gear, const std::vector<Vec4>& joints, Color role) {
  for (size_t i = 1; i < joints.size(); ++i) {
    const bool first = i == 1 || i % 5 == 0;
    const bool pinches = i == 4 || i == 9;
    gear.rod(joints[first ? 0 : i - 1], joints[i], 0.7F * joints[i].w, plastic);
    gear.ball(joints[i], pinches ? joints[i].w : 0.75F * joints[i].w, pinches ? role : plastic);
  }
}

// A grip's -z runs along the handle, toward the thumb.
void drawController(Drawing& gear, const XrSource& source, Color role) {
  const Pose& grip = source.grip ? *source.grip : *source.ray;
  const Vec3 top = grip.place({0, 0, -0.045F});
  const Vec3 face = source.ray->rotation * up;
  gear.rod(grip.place({0, 0, 0.05F}), top, 0.016F, plastic);
  gear.ball(grip.place({0, 0, 0.05F}), 0.016F, plastic);
  gear.add(Mesh::Ball, top, {0.031F, 0.016F, 0.034F}, source.ray->rotation, role);
  const Vec3 stick =
      top + face * 0.026F + source.ray->rotation * Vec3(source.stick.x, 0, source.stick.y) * 0.008F;
  gear.rod(top, stick, 0.004F, dark);
  gear.add(Mesh::Ball, stick, {0.009F, 0.004F, 0.009F}, source.ray->rotation, dark);
  gear.ball(top + source.ray->ahead() * (source.select ? 0.018F : 0.026F) - face * 0.016F, 0.009F, dark);
}

}  // namespace

void drawSource(Drawing& gear, const XrSource& source, Color role) {
  if (source.kind == XrSource::Kind::Hand) drawHand(gear, source.joints, role);
  if (source.kind == XrSource::Kind::Controller && source.ray) drawController(gear, source, role);
}

// A ray from the eyes would be seen end-on, so it is only its dot.
void drawRay(Drawing& gear, const XrSource& source, float length, bool hits) {
  const Ray ray = source.ray->ray();
  const bool fromHand = source.kind == XrSource::Kind::Controller || source.kind == XrSource::Kind::Hand;
  const Color color = source.select ? rgb(0xff9d2e) : rgb(0xffffff);
  if (fromHand) gear.rod(ray.at(0.02F), ray.at(hits ? length : 0.5F), 0.0012F, color);
  if (hits || !fromHand) gear.ball(ray.at(length * 0.995F), 0.006F * length, rgb(0xff9d2e));
}

void drawArc(Drawing& gear, const Arc& arc) {
  const Color color = rgb(0x5aa8ff);
  for (size_t i = 1; i < arc.points.size(); ++i)
    gear.rod(arc.points[i - 1], arc.points[i], 0.003F + 0.0006F * static_cast<float>(i), color);
  gear.rod(arc.landing(), arc.landing() + up * 0.015F, 0.25F, color);
}

Drawing transformed(Drawing drawing, const Mat4& transform) {
  const float scale = glm::length(Vec3(transform[0]));
  const Quat rotation = glm::quat_cast(glm::mat3(transform) / scale);
  for (std::vector<Instance>& instances : drawing.byMesh) {
    for (Instance& instance : instances) {
      instance.position = transform * Vec4(instance.position, 1);
      instance.scale *= scale;
      instance.rotation = rotation * instance.rotation;
    }
  }
  return drawing;
}

}  // namespace pleach
