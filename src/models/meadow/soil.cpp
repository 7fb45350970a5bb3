#include "models/meadow/soil.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "models/meadow/tables.hpp"

namespace pleach {
namespace {

constexpr float kneeHeight = 0.15F;  // What is lower takes the ground under it.
// A site has no inside, so a terrace or a plinth is known by its top. Lower than this, it is the ground
// itself.
constexpr float siteGround = 0.02F, sitePlinth = 1.2F;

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

const std::vector<size_t>& Soil::cellsUnderSites(const SceneView& scene) {
  const Point origin = scene.viewpoint().origin;
  if (underSites_ && underSites_->sites == scene.sites() && underSites_->origin == origin)
    return underSites_->cells;
  UnderSites under{scene.sites(), origin};
  const float margin = fine.side.x / 2;

  for (const PlacedSite& site : scene.sites()) {
    const Vec3 at = site.at - origin;
    if (site.bounds.empty() || at.y + site.bounds.high.y < siteGround) continue;
    fine.forEachIn({fromAbove(at + site.bounds.low) - margin, fromAbove(at + site.bounds.high) + margin},
                   [&](size_t cell, Vec2 middle) {
                     const Vec3 foot(middle.x, siteGround + margin, middle.y);
                     if (scene.siteHit(foot, up * sitePlinth, 0, true) || scene.siteNear(foot, margin))
                       under.cells.push_back(cell);
                   });
  }
  underSites_ = std::make_shared<const UnderSites>(std::move(under));
  return underSites_->cells;
}

bool Soil::takeGround(const SceneView& scene, const Shapes& stems) {
  const Vec3 origin(scene.viewpoint().origin);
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
  if (scene.hasSites() && !scene.isOpen()) {
    for (const size_t cell : cellsUnderSites(scene)) take(cell);
  }
  for (const PagedArray<Segment>* segments : {&stems.segments, &stems.redrawn}) {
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

void Soil::light(std::span<const float> sunlight, bool lags) {
  for (size_t i = 0; i < plots.size(); ++i)
    plots[i].light =
        surveyed_ && lags ? glm::mix(plots[i].light, skyShare + sunlight[i], 0.3F) : skyShare + sunlight[i];
  surveyed_ = true;
}

}  // namespace pleach
