#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>

#include "scene/scene_view.hpp"

namespace pleach {

// Anything slender, as the cylinder round it: a pole, a wire, a square post, a bough, or a site's railing.
struct Stake {
  Vec3 centre, axis;
  float radius, half;  // Half its length.
  uint16_t block;

  float along(Vec3 point) const { return glm::dot(point - centre, axis); }
  Vec3 nearestTo(Vec3 point) const { return centre + axis * std::clamp(along(point), -half, half); }
  Vec3 outward(Vec3 point) const { return unit(across(point - centre, axis), perpendicular(axis)); }
  bool isSteep() const { return std::abs(axis.y) > 0.35F; }
};

// Nothing if it is more than `girth` across. Not for a site's face.
std::optional<Stake> stakeOf(const Solid& solid, float girth);
// For a site, it is the short stretch at the support, as rays from behind and from the sides find it.
std::optional<Stake> stakeAt(const Support& support, float girth, const SceneView& scene);

}  // namespace pleach
