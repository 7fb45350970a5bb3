// Where a tree's or a climber's tip grows next. It lays its stem a whole node at a time, along the line that
// the stem will keep.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>

#include "models/plant/state.hpp"

namespace pleach {

// No padding: it is hashed. Its `bearing` is the way that it goes along a support.
struct SeasonalTip : Tip {
  float left = 0;  // To grow this year.
  float pace = 0;  // In a day.
  float due = 0;   // Grown, and not yet laid.
  float toLeaf = 0;
  float free = 0;         // Since it last held or lay on something.
  float loose = 0;        // Since it last held something.
  float shy = 0;          // Until it takes a hold again.
  float strength = 1;     // Of its axis, beside the leader's.
  float firstCircle = 0;  // The bearing where its search begins.
  uint32_t holds = 0;
  // As it last sensed them.
  Exposure exposure;
  Crowd crowd;
};
static_assert(sizeof(SeasonalTip) == 152);

struct Stride {
  Vec3 move{0};
  std::optional<Vec3> tendril;  // Where one from the new node's end takes hold.
};

TipUrges urgesOnTree(const SeasonalTip& tip, const PlantState& plant, const SceneView& scene);
TipUrges urgesOnClimber(const SeasonalTip& tip, const PlantState& plant, const SceneView& scene);

// Each turns the tip. It has met a dead end if it does not move.
Stride strideOfTree(SeasonalTip& tip, const TipUrges& urges, const PlantState& plant, const SceneView& scene);
Stride strideOfClimber(SeasonalTip& tip, const TipUrges& urges, const PlantState& plant,
                       const SceneView& scene);

// From 1 on a stem that stands alone, to 0 in a thicket.
inline float roomIn(const Crowd& crowd) { return std::clamp((3 - crowd.amount) / 2, 0.0F, 1.0F); }

// Thin stems slip past each other.
inline bool stopsShoots(const Solid& solid, const PlantTraits& traits) {
  return !solid.grown || !solid.round() || solid.half.x > 0.02F * traits.metre;
}

}  // namespace pleach
