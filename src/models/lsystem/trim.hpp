#pragma once

#include <cstdint>
#include <vector>

#include "models/lsystem/figure.hpp"
#include "scene/scene_view.hpp"

namespace pleach {

// For each piece of a figure, the segment that the turtle last drew on its way there, or -1. Unlike a parent,
// it lasts through a jump.
struct Descent {
  std::vector<int32_t> ofSegment, ofOrnament, ofFacet;
};

// Ends each branch where it meets a solid, and drops all that would have grown from it. It passes stems that
// are thinner than itself, and can leave what it starts inside of, such as a pot. A jump passes anything but
// a site. Returns the checks that it made, and gives up once they pass `mostWork`.
uint64_t trim(Figure& figure, Trace& trace, const Descent& descent, const SceneView& scene,
              uint64_t mostWork);

}  // namespace pleach
