// Positions, the scene's included, are relative to the plant's foot, so that moving a scene changes no
// result.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <string>
#include <vector>

#include "base/random.hpp"
#include "models/plant/skeleton.hpp"
#include "models/plant/tip.hpp"

namespace pleach {

// A node whose end is held to a support.
struct Tie {
  int32_t node;
  int32_t day;
};

// What a plant has, whatever its habit.
struct PlantState {
  PlantTraits traits;
  Viewpoint viewpoint;
  Random random;
  Skeleton skeleton;
  std::vector<Tie> ties;
  float light = 0;  // The mean on its tips or leaves.
};

// The ground lies at 0, or at its foot if that is lower.
inline float groundOf(const PlantState& plant) {
  return std::min(static_cast<float>(-plant.viewpoint.origin.y), 0.0F) - plant.traits.hang;
}

// What a habit tells "Why?" of a tip or a bud.
struct TipAccount {
  int32_t node;
  std::string title, state;
  TipUrges urges;
  Asker asker;
  uint8_t rule = 0;
};

// Successive leaves and shoots stand a golden angle apart.
inline Vec3 aroundStem(Tip& tip, Random& random) {
  constexpr float goldenAngle = 2.39996323F;
  tip.phase = std::fmod(tip.phase + goldenAngle + 0.25F * random.signedFraction(), 6.2831853F);
  return rotationAbout(tip.heading, tip.phase) * perpendicular(tip.heading);
}

}  // namespace pleach
