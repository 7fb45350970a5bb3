// Where the twelve designs of a brood stand. The worker places their shapes by this, and the page picks by
// it.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "base/vectors.hpp"

namespace pleach {

inline constexpr size_t broodSize = 12;

struct TileLayout {
  struct Pose {
    float yaw = 0.4F, pitch = 0.22F, zoom = 1;
  };
  static constexpr float ringRadius = 2;  // Metres.
  static constexpr float plotHeight = 0.8F;

  uint32_t columns = 4;  // 0 stands them in a ring round the origin.
  Vec2 cell{1};          // The sides of a tile, the shorter being 1.
  std::array<Pose, broodSize> poses;
  float grown = 0;  // From 0 to 1.

  Vec2 size() const { return cell * Vec2(columns, broodSize / std::max(columns, 1U)); }
  // The middle of the tile, or of the top of the plot.
  Vec3 centreOf(size_t tile) const {
    if (columns != 0)
      return {((Vec2(tile % columns, tile / columns) + 0.5F) * cell - size() / 2.0F) * Vec2(1, -1), 0};
    const double angle = 2 * math::pi * (static_cast<double>(tile) - 2) / broodSize;
    return {ringRadius * math::sin(angle), plotHeight, -ringRadius * math::cos(angle)};
  }
};

}  // namespace pleach
