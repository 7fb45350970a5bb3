#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>
#include <vector>

#include "language/design.hpp"
#include "shapes/ground_cover.hpp"

namespace pleach {

struct MeadowSpecies {
  Block block;
  Lifeline lifeline;
  float radius, seedRadius, strength;
  float seedsPerStep, scatter, density;
  float thirst, light, tender;

  explicit MeadowSpecies(Block species);

  float rate() const { return (radius - seedRadius) / static_cast<float>(lifeline.mature); }
  float radiusOf(const CoverPlant& plant, int32_t now) const {
    return std::min(seedRadius + rate() * static_cast<float>(now - plant.born), radius) * plant.size();
  }
};

// The presets, as the design's blocks leave them, and then its own.
using Flora = std::vector<MeadowSpecies>;
Flora floraOf(const Design& design);
uint8_t indexIn(const Flora& flora, std::string_view name);

}  // namespace pleach
