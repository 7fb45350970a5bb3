#include "scene/volume.hpp"

#include <algorithm>

#include "scene/tables.hpp"

namespace pleach {

Volume::Volume(const Block& block, Point origin)
    : shape(block.choice(volumeKind.shape)),
      centre(block.exactPoint(volumeKind.at) - origin),
      half(glm::max(block.point(volumeKind.size) / 2.0F, 1e-9F)),
      axes(glm::mat3_cast(rotationOfTurn(block.point(volumeKind.turn)))),
      sweep_(math::radians(block.number(volumeKind.sweep))),
      reach_(1.001F * (half.x + half.y + half.z)),
      longest_(shape != Shape::Box || half.y >= std::max(half.x, half.z) ? 1
               : half.x >= half.z                                        ? 0
                                                                         : 2) {}

// From -x over +y. What lies in the gap is counted from the nearer end.
float Volume::angleOf(Vec3 local) const {
  constexpr auto fullTurn = static_cast<float>(2 * math::pi);
  const float angle = math::atan2(local.y, -local.x);
  return angle < (sweep_ - fullTurn) / 2 ? angle + fullTurn : angle;
}

bool Volume::contains(Vec3 point) const {
  constexpr float slack = 1.0001F;
  if (lengthSquared(point - centre) > reach_ * reach_) return false;
  const Vec3 local = (point - centre) * axes;
  const Vec3 shares = glm::abs(local) / half;
  if (shape == Shape::Box) return std::max({shares.x, shares.y, shares.z}) <= slack;
  if (shape == Shape::Cylinder) return shares.y <= slack && lengthSquared(level(shares)) <= slack;
  const float outward = (glm::length(Vec2(local)) - half.x) / half.y;
  if (outward * outward + shares.z * shares.z > slack) return false;
  const float angle = angleOf(local);
  return angle >= -1e-4F && angle <= sweep_ + 1e-4F;
}

Volume::Station Volume::stationAt(float share) const {
  if (shape != Shape::Arc) {
    const float length = 2 * half[longest_];
    return {centre + axes[longest_] * (length * (share - 0.5F)), axes[longest_], axes[(longest_ + 1) % 3],
            length * share, length * (1 - share)};
  }
  const float cosine = math::cos(sweep_ * share);
  const float sine = math::sin(sweep_ * share);
  const Vec3 outward = axes * Vec3(-cosine, sine, 0);
  return {centre + outward * half.x, axes * Vec3(sine, cosine, 0), outward, half.x * sweep_ * share,
          half.x * sweep_ * (1 - share)};
}

Volume::Station Volume::stationNear(Vec3 point) const {
  const Vec3 local = (point - centre) * axes;
  return stationAt(std::clamp(
      shape == Shape::Arc ? angleOf(local) / sweep_ : local[longest_] / (2 * half[longest_]) + 0.5F, 0.0F,
      1.0F));
}

}  // namespace pleach
