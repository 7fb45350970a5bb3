#include "scene/shade_estimate.hpp"

#include <algorithm>
#include <cstddef>

namespace pleach {

namespace {

// How many times over each cell is covered, seen from the sun.
std::vector<float> coverToward(Vec3 toSun, const Raster& cells, const Shapes& shapes, Point origin,
                               std::span<const Blot> blots) {
  std::vector<float> covered(cells.count());
  const auto shade = [&](Vec3 point, float reach, float area) {
    if (point.y <= 0) return;
    const Rect rect = Rect::around(fromAbove(point - toSun * (point.y / toSun.y)), reach);
    const float spread = (2 * reach + cells.side.x) * (2 * reach + cells.side.y);
    cells.forEachIn(rect, [&](size_t cell, Vec2 /*at*/) { covered[cell] += area / spread; });
  };
  const Vec3 from(origin);
  for (const PagedArray<Segment>* segments : {&shapes.segments, &shapes.redrawn}) {
    for (size_t i = 0; i < segments->size(); ++i) {
      const Segment& s = (*segments)[i];
      if (s.state != Wood::Cut)
        shade(s.to - from, s.radius, 2 * s.radius * glm::length(across(s.to - s.from, toSun)));
    }
  }
  for (size_t layer = static_cast<size_t>(Layer::OvalLeaves); layer <= static_cast<size_t>(Layer::Boxes);
       ++layer) {
    for (size_t i = 0; i < shapes.layers[layer].size(); ++i) {
      const Instance& piece = shapes.layers[layer][i];
      shade(piece.position - from, piece.scale.x / 2,
            piece.scale.x * piece.scale.z * (layer < static_cast<size_t>(Layer::Balls) ? 0.25F : 3));
    }
  }
  for (size_t i = 0; i < shapes.mesh.size(); ++i) {
    const auto& [a, b, c] = shapes.mesh.facet(i).corners;
    shade(a.position - from, 0,
          std::abs(glm::dot(glm::cross(b.position - a.position, c.position - a.position), toSun)) / 2);
  }
  for (const Blot& blot : blots) shade(blot.centre, blot.reach, blot.area);
  return covered;
}

}  // namespace

std::vector<float> estimateSunlightOn(const Raster& cells, std::span<const Beam> beams,
                                      const SceneView& scene, const Shapes& shapes,
                                      std::span<const Blot> blots) {
  std::vector<float> direct(cells.count());
  const auto powerOf = [&scene](const Beam& beam) {
    const auto sun = std::find_if(scene.lights.begin(), scene.lights.end(),
                                  [&beam](const Light& light) { return light.block == beam.sun; });
    return sun != scene.lights.end() ? sun->power : 0;
  };
  const auto strongest = std::max_element(
      beams.begin(), beams.end(), [&](const Beam& a, const Beam& b) { return powerOf(a) < powerOf(b); });
  for (const Beam& beam : beams) {
    if (beam.sun != strongest->sun) continue;
    const std::vector<float> covered =
        coverToward(beam.toward, cells, shapes, scene.viewpoint().origin, blots);
    cells.forEachIn({-cells.half, cells.half}, [&](size_t cell, Vec2 at) {
      if (!scene.isShaded({{at.x, 0.01F, at.y}, beam.toward}, 1000))
        direct[cell] += beam.weight * ((1 - skyShare) / (1 + covered[cell] + covered[cell] * covered[cell]));
    });
  }
  return direct;
}

}  // namespace pleach
