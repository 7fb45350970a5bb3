#pragma once

#include <span>

#include "scene/readers/site_builder.hpp"

namespace pleach {

// Stands squares in for a cloud of points: one for each cell of a grid that has any, turned as the points
// round it lie, and wide enough to overlap its neighbours. `centre` is among the points.
void addPatches(SiteBuilder& builder, std::span<const SiteCorner> points, Point centre);

}  // namespace pleach
