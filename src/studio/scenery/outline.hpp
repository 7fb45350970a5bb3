#pragma once

#include <utility>
#include <vector>

#include "scene/volume.hpp"

namespace pleach {

// The lines by which a volume is drawn and picked: its ends, and four edges between them.
inline std::vector<std::pair<Vec3, Vec3>> outlineOf(const Volume& volume) {
  const bool box = volume.shape == Volume::Shape::Box;
  const int corners = box ? 4 : 12;
  const int pieces = volume.shape == Volume::Shape::Arc ? 16 : 1;
  const auto at = [&](int piece, int corner) {
    const Volume::Station station = volume.stationAt(static_cast<float>(piece) / static_cast<float>(pieces));
    const Vec3 side = glm::cross(station.tangent, station.outward);
    const auto extent = [&volume](Vec3 direction) {
      return glm::dot(glm::abs(direction * volume.axes), volume.half);
    };
    const double angle = 2 * math::pi * (corner + (box ? 0.5 : 0)) / corners;
    const Vec2 round = Vec2(math::cos(angle), math::sin(angle)) * (box ? 1.41421356F : 1);
    return station.point +
           station.outward * (round.x * (pieces > 1 ? volume.half.y : extent(station.outward))) +
           side * (round.y * extent(side));
  };
  std::vector<std::pair<Vec3, Vec3>> lines;
  for (int corner = 0; corner < corners; ++corner) {
    for (const int end : {0, pieces}) lines.emplace_back(at(end, corner), at(end, corner + 1));
    for (int piece = 0; piece < pieces && corner % (corners / 4) == 0; ++piece)
      lines.emplace_back(at(piece, corner), at(piece + 1, corner));
  }
  return lines;
}

}  // namespace pleach
