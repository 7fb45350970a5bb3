#pragma once

#include <optional>
#include <vector>

#include "scene/solid.hpp"

namespace pleach {

struct Light {
  uint16_t block = 0;
  bool on = false;
  bool distant = false;  // A sun: it has only a direction.
  Vec3 position{0};
  Vec3 direction{0};  // The way it shines.
  float cosHalfCone = -1;
  float power = 0;
};

struct SolidHit : Hit {
  const Solid* solid;
};

struct Support : Surface {
  const Solid* solid;
};

struct Slide {
  Vec3 move;
  const Solid* touched = nullptr;
  Vec3 normal{0};
};

// The props, lights and wind at one step, relative to some origin.
struct Stage {
  std::vector<Solid> solids;
  std::vector<Light> lights;
  Vec3 wind{0};

  std::optional<SolidHit> firstHit(Vec3 from, Vec3 move, float margin) const;

  // As much of a move as keeps `margin` clear of the solids, turned along those that it meets. The
  // straight line of the result passes through none of them.
  Slide slide(Vec3 from, Vec3 move, float margin) const;

  std::optional<Support> nearest(Vec3 point, float reach, bool onlyPoles = false) const;

  // What it costs to move and light one tip or agent, toward the limit on work.
  uint64_t checksPerPoint() const { return (solids.size() + 1) * (lights.size() + 1) - 1; }
};

}  // namespace pleach
