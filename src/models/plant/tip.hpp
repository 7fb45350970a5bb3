// Where a tip grows next.
#pragma once

#include <cstdint>

#include "models/plant/tables.hpp"
#include "models/plant/traits.hpp"
#include "scene/light.hpp"

namespace pleach {

// It stands at the end of its node. No padding: it is hashed.
struct Tip {
  Vec3 heading;
  Vec3 bearing;   // The direction that it set out in.
  Vec3 drift{0};  // Its wandering.
  int32_t node;   // Its parent's, until it has grown one.
  uint32_t strand;
  uint32_t age = 0;
  uint32_t life;  // In steps; 0 takes the species' own.
  float nutrition = 0;
  float phase;  // Round the stem, of its next leaf or shoot.
  uint32_t sinceLeaf = 0;
  uint16_t order;
  TipKind kind;
  uint8_t rule = 0;  // See ruleMark().
};
static_assert(sizeof(Tip) == 68);

enum class Grip : uint8_t { Free, Twining, Creeping, Catching };

struct TipUrges {
  Vec3 gravity{0}, light{0}, escape{0}, wander{0}, wind{0}, support{0};
  Vec3 weight{0}, room{0};  // Only by the seasons.
  Illumination illumination;
  bool fleesShade = false;
  Grip grip = Grip::Free;
  Support held{};  // Unless it is free.

  Vec3 sum() const { return gravity + light + escape + wander + wind + support; }
};

TipUrges urgesOn(const Tip& tip, Vec3 position, const PlantTraits& traits, const SceneView& scene,
                 const Asker& asker);

// Turns the tip, and returns its move in this step.
Vec3 advance(Tip& tip, Vec3 position, const TipUrges& urges, const PlantTraits& traits,
             const SceneView& scene);

}  // namespace pleach
