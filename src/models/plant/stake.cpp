#include "models/plant/stake.hpp"

#include <algorithm>
#include <cmath>

namespace pleach {
namespace {

// How far the site reaches from a point within it, as seen from `girth` away. Nothing if it goes on.
std::optional<float> extentToward(Vec3 inside, Vec3 way, float girth, const SceneView& scene) {
  const auto hit = scene.siteHit(inside + way * girth, way * -girth, 0);
  if (!hit || glm::dot(hit->normal, way) < 0.5F) return {};
  return girth * (1 - hit->share);
}

}  // namespace

std::optional<Stake> stakeOf(const Solid& solid, float girth) {
  const Vec3 half = solid.half;
  if (solid.round()) {
    if (2 * half.x > girth) return {};
    return Stake{solid.centre, solid.axes[1], half.x, half.y, solid.block};
  }
  const int longest = half.y >= std::max(half.x, half.z) ? 1 : half.x >= half.z ? 0 : 2;
  const Vec2 section(half[(longest + 1) % 3], half[(longest + 2) % 3]);
  if (2 * std::max(section.x, section.y) > girth) return {};
  return Stake{solid.centre, solid.axes[longest], glm::length(section), half[longest], solid.block};
}

std::optional<Stake> stakeAt(const Support& support, float girth, const SceneView& scene) {
  const Solid& solid = support.solid;
  if (solid.form != Solid::Form::Face) return stakeOf(solid, girth);
  const Vec3 back = -support.normal;
  const auto depth = extentToward(solid.centre + back * (girth / 100), back, girth, scene);
  if (!depth) return {};
  const Vec3 middle = solid.centre + back * ((*depth + girth / 100) / 2);
  const Vec3 sideways = unit(glm::cross(up, back), {1, 0, 0});
  for (const Vec3 side : {sideways, glm::cross(back, sideways)}) {
    const auto right = extentToward(middle, side, girth, scene);
    const auto left = right ? extentToward(middle, -side, girth, scene) : std::nullopt;
    if (!left || *left + *right > girth) continue;
    return Stake{middle + side * ((*right - *left) / 2), glm::cross(side, back),
                 glm::length(Vec2(*depth, *left + *right)) / 2, girth / 5, solid.block};
  }
  return {};
}

}  // namespace pleach
