#pragma once

#include "studio/xr/xr_input.hpp"

namespace pleach {

// Where the design stands in the room. Moving the person is moving this the other way.
class Rig {
 public:
  static constexpr float tableHeight = 0.85F;

  // Stands the design before the person, with its ground on the floor or on a table.
  void present(const Pose& head, const Bounds& bounds, float groundLevel, float metresPerUnit, bool onTable);
  // Puts the design's `point` at `where`, with its -z along `heading`.
  void stand(Vec3 point, Vec3 where, Vec3 heading);

  void teleport(const Pose& head, Vec3 toRoomPoint) { origin_ -= level(toRoomPoint - head.position); }
  // Positive turns the person to the left.
  void turn(const Pose& head, float angle) { spin(head.position, -angle); }
  void spin(Vec3 aboutRoomPoint, float angle);
  void scale(Vec3 aboutRoomPoint, float factor);
  void shift(Vec3 by) { origin_ += by; }

  Vec3 toRoom(Vec3 point) const { return origin_ + rotation_ * point * metresPerUnit_; }
  Vec3 toDesign(Vec3 point) const { return glm::conjugate(rotation_) * (point - origin_) / metresPerUnit_; }
  Pose toDesign(const Pose& pose) const {
    return {toDesign(pose.position), glm::conjugate(rotation_) * pose.rotation};
  }
  Mat4 designToRoom() const;
  float metresPerUnit() const { return metresPerUnit_; }

 private:
  Vec3 origin_{0};
  Quat rotation_{1, 0, 0, 0};
  float metresPerUnit_ = 1;
};

}  // namespace pleach
