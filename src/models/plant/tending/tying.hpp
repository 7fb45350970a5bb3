#pragma once

#include <cstdint>
#include <vector>

#include "models/plant/state.hpp"

namespace pleach {

// Bends the shoot below a node until the node's end is at the target, with all that it carries, and ties it
// there. Nothing is done if the wood is too stiff or too short, or would pass through something. Returns
// whether it is tied.
bool tieByHand(PlantState& plant, int32_t node, Vec3 target, int32_t day, const SceneView& scene,
               Growth& growth);

// Lays young shoots that are within reach along these blocks' supports, one to a stretch, and ties them.
void tieOnto(PlantState& plant, const std::vector<bool>& supports, float reach, int32_t day,
             const SceneView& scene, Growth& growth);

}  // namespace pleach
