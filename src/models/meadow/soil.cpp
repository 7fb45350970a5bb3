#include "models/meadow/soil.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "models/meadow/tables.hpp"

namespace pleach {
namespace {

constexpr float kneeHeight = 0.15F;  // What is lower takes the ground under it.

constexpr float shadingHeight = 2;  // Meadow plants taller than this shade the others.

Vec2 fromAbove(Vec3 point) { return {point.x, point.z}; }

}  // namespace

Soil::Soil(Vec2 size)
    : fine(size, 0.02F, 320),
      coarse(size, 0.25F, 64),
      surface(PagedArray<uint8_t>::blank(fine.count() / PagedArray<uint8_t>::pageSize + 1)),
      plots(coarse.count()) {}

void Soil::weather(const Block& meadow, int32_t now, Random& random) {
  const float drying = meadow.number(meadowKind.drying);
  const float pests = meadow.number(meadowKind.pests);
  const bool rains =
      random.fraction() * meadow.number(meadowKind.rain) < 1 && meadow.number(meadowKind.rain) > 0;
  for (Plot& plot : plots) {
    plot.moisture = rains ? 1 : plot.moisture * (1 - drying * plot.light);
    if (plot.moisture < 1e-6F) plot.moisture = 0;
    if (pests == 0 || now < plot.sprayedUntil) continue;
    plot.pests += pests * (plot.pests + 0.02F * static_cast<float>(random.fraction())) * (1 - plot.pests);
  }
}

bool Soil::takeGround(const SceneView& scene, const Shapes& shapes, Vec3 origin) {
  std::vector<uint8_t> taken;
  const auto take = [&](size_t cell) {
    taken.resize(fine.count());
    taken[cell] = Taken;
  };
  const float margin = fine.side.x / 2;
  const Vec3 corner(fine.half.x + margin, 0, fine.half.y + margin);
  scene.forEachSolidIn({-corner, corner + up * kneeHeight}, [&](const Solid& solid) {
    fine.forEachIn(
        {fromAbove(solid.bounds().low) - margin, fromAbove(solid.bounds().high) + margin},
        [&](size_t cell, Vec2 at) {
          const Vec3 foot(at.x, 0, at.y);
          if (solid.surfaceNear(foot).distance < margin || solid.hit(foot, up * kneeHeight, margin))
            take(cell);
        });
  });
  for (const PagedArray<Segment>* segments : {&shapes.segments, &shapes.redrawn}) {
    for (size_t i = 0; i < segments->size(); ++i) {
      const Segment& s = (*segments)[i];
      if (s.state == Wood::Cut || std::abs(s.from.y - origin.y) > kneeHeight) continue;
      fine.forEachIn(Rect::around(fromAbove(s.from - origin), s.fromRadius),
                     [&](size_t cell, Vec2 /*at*/) { take(cell); });
    }
  }
  if (taken.empty() && !anyTaken_) return false;
  anyTaken_ = !taken.empty();
  taken.resize(fine.count());
  bool more = false;
  for (size_t cell = 0; cell < taken.size(); ++cell) {
    if ((surface[cell] & Taken) == taken[cell]) continue;
    surface.edit(cell) ^= Taken;
    more = more || taken[cell] != 0;
  }
  return more;
}

// How many times over each plot is covered, seen from the sun.
std::vector<float> Soil::coverToward(Vec3 toSun, const Shapes& shapes, Point origin,
                                     const Stand& stand) const {
  std::vector<float> covered(plots.size());
  const auto shade = [&](Vec3 point, float reach, float area) {
    if (point.y <= 0) return;
    const Rect rect = Rect::around(fromAbove(point - toSun * (point.y / toSun.y)), reach);
    const float spread = (2 * reach + coarse.side.x) * (2 * reach + coarse.side.y);
    coarse.forEachIn(rect, [&](size_t plot, Vec2 /*at*/) { covered[plot] += area / spread; });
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
  const Flora& flora = stand.flora();
  bool tall = false;
  for (size_t i = 0; i < flora.size(); ++i)
    tall = tall || (stand.countOf(i) > 0 && flora[i].lifeline.height > shadingHeight);
  for (size_t i = 0; tall && i < stand.plants().size(); ++i) {
    const CoverPlant& plant = stand.plants()[i];
    const float height =
        plant.species == CoverPlant::none ? 0 : flora[plant.species].lifeline.heightOf(plant, stand.now);
    if (height > shadingHeight)
      shade({plant.x, 0.6F * height, plant.z}, 0.25F * height, 0.25F * height * height);
  }
  return covered;
}

// Light comes from the first sun that shines. Where there are suns, the soil takes a while to follow it.
bool Soil::survey(const SceneView& scene, std::span<const Beam> beams, const Shapes& shapes,
                  const Stand& stand) {
  const Point origin = scene.viewpoint().origin;
  std::vector<float> direct(plots.size());
  for (const Beam& beam : beams) {
    if (beam.sun != beams[0].sun) break;
    const std::vector<float> covered = coverToward(beam.toward, shapes, origin, stand);
    coarse.forEachIn({-coarse.half, coarse.half}, [&](size_t plot, Vec2 at) {
      if (!scene.isShaded({{at.x, 0.01F, at.y}, beam.toward}, 1000))
        direct[plot] += beam.weight * ((1 - skyShare) / (1 + covered[plot] + covered[plot] * covered[plot]));
    });
  }
  const bool lags = surveyed_ && !scene.lights.empty() && scene.lights.back().distant;
  for (size_t i = 0; i < plots.size(); ++i)
    plots[i].light = lags ? glm::mix(plots[i].light, skyShare + direct[i], 0.3F) : skyShare + direct[i];
  surveyed_ = true;
  return takeGround(scene, shapes, origin);
}

}  // namespace pleach
