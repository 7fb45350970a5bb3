#pragma once

#include <vector>

#include "language/design.hpp"
#include "shapes/ground_cover.hpp"

namespace pleach {

// The form that a species' preset gives it at a stage of life, one unit high.
std::vector<Facet> formOf(const Block& species, int stage, bool far);

}  // namespace pleach
