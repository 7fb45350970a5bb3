#pragma once

#include <cstdint>
#include <optional>

#include "base/vectors.hpp"

namespace pleach {

struct Hit {
  float share;  // Of the move, from 0 to 1.
  Vec3 normal;
};

struct Surface {
  float distance;  // Negative inside.
  Vec3 normal;
};

// A panel's box, or a pole's cylinder about its own y axis.
struct Solid {
  uint16_t block = 0;
  bool round = false;
  Vec3 centre{0};
  Vec3 half{0};
  glm::mat3 axes{1};
  Bounds bounds;

  Solid() = default;
  Solid(uint16_t block, bool round, Vec3 centre, Vec3 half, const glm::mat3& axes);

  // Where a move first meets the solid, widened by `margin`. Exact, however long the move. From
  // inside, any move that goes deeper is a hit at once, and the others are free.
  std::optional<Hit> hit(Vec3 from, Vec3 move, float margin) const;

  Surface surfaceNear(Vec3 point) const;

  // The level direction along the face with this normal in which its edge is nearest to `point`.
  Vec3 wayRound(Vec3 point, Vec3 normal) const;

 private:
  Vec3 toLocal(Vec3 direction) const { return direction * axes; }
  Surface deepestFace(Vec3 local, float margin) const;
};

}  // namespace pleach
