#pragma once

#include <span>
#include <vector>

#include "scene/daylight.hpp"
#include "shapes/shapes.hpp"

namespace pleach {

// Something that shades but is not among the shapes, relative to the ground.
struct Blot {
  Vec3 centre;
  float reach, area;
};

// For `shaded-by estimate`: what each cell gets of the strongest sun, times the share of daylight that is not
// the sky's. Props are met by one ray. All that has grown adds its area to the cells that its shadow falls
// on.
std::vector<float> estimateSunlightOn(const Raster& cells, std::span<const Beam> beams,
                                      const SceneView& scene, const Shapes& shapes,
                                      std::span<const Blot> blots);

}  // namespace pleach
