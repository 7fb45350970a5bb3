#pragma once

#include "design/design.hpp"
#include "shapes/sward.hpp"

namespace pleach {

// The form that a species' preset gives it at a stage of life, one unit high.
std::vector<Facet> formOf(const Block& species, int stage, bool far);

}  // namespace pleach
