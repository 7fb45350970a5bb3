#pragma once

#include <vector>

#include "models/meadow/stand.hpp"
#include "scene/body_set.hpp"
#include "scene/shade_estimate.hpp"

namespace pleach {

// Only plants taller than this cast shade, and they do not mind it.
inline constexpr float shadingHeight = 2;

// Each as a trunk, and a crown of discs.
void embodyTallPlants(const Stand& stand, BodySet& bodies);
std::vector<Blot> blotsOfTallPlants(const Stand& stand);

}  // namespace pleach
