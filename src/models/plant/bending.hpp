// Young wood gives to its load: eqs. 1 and 2 of von Mammen et al. (2017), as docs/models.md reads them.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "models/plant/skeleton.hpp"

namespace pleach {

// What a node carries, itself included.
struct Load {
  Vec3 moment{0};  // Positions, weighted by steps.
  float steps = 0;
  bool held = false;
};

// `first` is the index of the first living node in the body.
std::vector<Load> loadsOn(std::span<const Living> wood, int32_t first);

void bend(std::span<Living> wood, int32_t first, std::span<const Load> loads, const PlantTraits& traits,
          const SceneView& scene, uint32_t step);

}  // namespace pleach
