// Measures of grown geometry, written without the simulation's own.
#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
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
