#include "studio/xr/rig.hpp"

#include <algorithm>

namespace pleach {

void Rig::present(const Pose& head, const Bounds& bounds, float groundLevel, float metresPerUnit,
                  bool onTable) {
  metresPerUnit_ = metresPerUnit;
  const Vec3 size = bounds.size() * metresPerUnit;
  const float distance = size.z / 2 + (onTable ? 0.5F : std::max(1.5F, 0.8F * std::max(size.y, size.x / 2)));
  stand(level(bounds.centre()) + up * groundLevel,
        level(head.position) + head.heading() * distance + up * (onTable ? tableHeight : 0), head.heading());
}

void Rig::stand(Vec3 point, Vec3 where, Vec3 heading) {
  rotation_ = rotationAbout(up, math::atan2(-heading.x, -heading.z));
  origin_ += where - toRoom(point);
}

void Rig::spin(Vec3 aboutRoomPoint, float angle) {
  const Quat by = rotationAbout(up, angle);
  origin_ = aboutRoomPoint + by * (origin_ - aboutRoomPoint);
  rotation_ = glm::normalize(by * rotation_);
}

void Rig::scale(Vec3 aboutRoomPoint, float factor) {
  factor = std::clamp(metresPerUnit_ * factor, 1e-6F, 1e4F) / metresPerUnit_;
  origin_ = aboutRoomPoint + (origin_ - aboutRoomPoint) * factor;
  metresPerUnit_ *= factor;
}

Mat4 Rig::designToRoom() const {
  Mat4 matrix(glm::mat3_cast(rotation_) * metresPerUnit_);
  matrix[3] = Vec4(origin_, 1);
  return matrix;
}

}  // namespace pleach
