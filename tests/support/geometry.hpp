// Measures of grown geometry, written without the simulation's own.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "support/designs.hpp"

namespace pleach::test {

inline std::vector<Segment> strandOf(const World& world, std::optional<uint32_t> strand = 0) {
  const PagedArray<Segment> all = world.segments();
  std::vector<Segment> segments;
  for (size_t i = 0; i < all.size(); ++i) {
    if (!strand || all[i].strand == *strand) segments.push_back(all[i]);
  }
  return segments;
}

inline std::vector<Segment> allOf(const World& world) { return strandOf(world, std::nullopt); }
inline Vec3 tipOf(const World& world, uint32_t strand = 0) { return strandOf(world, strand).back().to; }

// Anticlockwise from above, about the y axis.
inline double turnsAboutY(const std::vector<Segment>& segments) {
  double angle = 0;
  for (const Segment& s : segments)
    angle += std::remainder(std::atan2(-s.to.z, s.to.x) - std::atan2(-s.from.z, s.from.x), 2 * M_PI);
  return angle / (2 * M_PI);
}

inline std::vector<Segment> ownedBy(const World& world, const std::string& name) {
  std::vector<Segment> segments = allOf(world);
  std::erase_if(segments, [&](const Segment& s) { return world.design().blocks[s.owner].name != name; });
  return segments;
}

inline float distanceToAxis(Vec3 point, Vec3 from, Vec3 to) {
  const float along = glm::dot(point - from, to - from) / std::max(glm::dot(to - from, to - from), 1e-20F);
  return glm::distance(point, glm::mix(from, to, std::clamp(along, 0.0F, 1.0F)));
}

// From the nearest one's surface; negative inside.
inline float gapTo(const std::vector<Segment>& segments, Vec3 point) {
  float gap = infinity;
  for (const Segment& s : segments) gap = std::min(gap, distanceToAxis(point, s.from, s.to) - s.radius);
  return gap;
}

// Whether any of 200 points along any segment satisfies `inside`.
template <class Inside>
bool enters(const std::vector<Segment>& segments, Inside inside) {
  for (const Segment& segment : segments) {
    for (int i = 0; i <= 200; ++i) {
      if (inside(glm::mix(segment.from, segment.to, static_cast<float>(i) / 200))) return true;
    }
  }
  return false;
}

}  // namespace pleach::test
