// What a SceneView asks of the sites. There are few, so they are asked in turn, and ties go to the first.
#include <algorithm>
#include <cstdint>
#include <optional>

#include "scene/scene_view.hpp"

namespace pleach {
namespace {

Solid faceOf(const PlacedSite& site, Vec3 point, Vec3 normal) {
  Solid face = Solid::face(point, normal);
  face.block = site.block;
  return face;
}

}  // namespace

std::optional<SolidHit> SceneView::siteHit(Vec3 from, Vec3 move, float margin, bool anyWillDo) const {
  std::optional<SolidHit> first;
  uint64_t checks = 0;
  for (const PlacedSite& site : sites()) {
    const auto hit = first && anyWillDo ? std::nullopt
                                        : site.hit(viewpoint_.origin, from, move, margin, anyWillDo, checks);
    if (hit && (!first || hit->share < first->share))
      first = {*hit, faceOf(site, from + move * hit->share - hit->normal * margin, hit->normal)};
  }
  noteChecks(checks);
  return first;
}

std::optional<SolidHit> SceneView::siteOrGroundHit(Vec3 from, Vec3 move, float margin) const {
  std::optional<SolidHit> first = siteHit(from, move, margin);
  for (const PlacedSite& site : sites()) {
    const auto hit = site.hitBeneath(viewpoint_.origin, from, move, margin);
    if (hit && (!first || hit->share < first->share))
      first = {*hit, faceOf(site, from + move * hit->share - hit->normal * margin, hit->normal)};
  }
  return first;
}

float SceneView::distancePastSites(Vec3 point) const {
  float past = 0;
  for (const PlacedSite& site : sites()) {
    if (site.bounds.empty()) continue;
    const Vec3 middle = Vec3(site.at - viewpoint_.origin) + site.bounds.centre();
    past = std::max(past, glm::distance(point, middle) + glm::length(site.bounds.size()));
  }
  return past;
}

std::optional<Obstruction> SceneView::siteAlong(const Ray& ray, float distance, bool anyWillDo) const {
  distance = std::min(distance, distancePastSites(ray.origin));
  const auto hit = siteHit(ray.origin, ray.direction * distance, 0, anyWillDo);
  if (!hit) return {};
  return Obstruction{distance * hit->share, hit->solid.block, hit->solid, hit->normal};
}

std::optional<Support> SceneView::siteNear(Vec3 point, float reach, float ground) const {
  std::optional<Support> nearest;
  uint64_t checks = 0;
  for (const PlacedSite& site : sites()) {
    const auto surface = site.surfaceNear(viewpoint_.origin, point, reach, ground, checks);
    if (surface && (!nearest || surface->distance < nearest->distance))
      nearest = {*surface, faceOf(site, point - surface->normal * surface->distance, surface->normal)};
  }
  noteChecks(checks);
  return nearest;
}

Vec3 SceneView::footing(float margin) const {
  Vec3 foot(0);
  if (open_ || !hasSites()) return foot;
  const float clear = margin / 10;
  if (const auto floor = siteHit(up * margin, up * -(margin + clear), 0); floor && floor->normal.y > 0.5F)
    foot.y = floor->solid.centre.y + clear;
  const auto roomToward = [&](Vec3 side) {
    const auto met = siteAlong({foot + side * clear + up * (10 * margin), unit(side + up)}, infinity, false);
    return met ? met->distance : infinity;
  };
  for (int walls = 0; walls < 2; ++walls) {
    const auto wall = siteNear(foot, clear / 2, foot.y + margin);
    if (!wall) break;
    foot += wall->normal * (roomToward(wall->normal) >= roomToward(-wall->normal) ? clear : -clear);
  }
  return foot;
}

}  // namespace pleach
