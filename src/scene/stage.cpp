#include "scene/stage.hpp"

namespace pleach {

std::optional<SolidHit> Stage::firstHit(Vec3 from, Vec3 move, float margin) const {
  std::optional<SolidHit> first;
  for (const Solid& solid : solids) {
    const auto hit = solid.hit(from, move, margin);
    if (hit && (!first || hit->share < first->share)) first = {*hit, &solid};
  }
  return first;
}

Slide Stage::slide(Vec3 from, Vec3 move, float margin) const {
  constexpr int mostTurns = 4;
  constexpr float lift = 0.002F;  // Off the surface, so that rounding does not meet it again.
  Slide slide{Vec3(0)};
  Vec3 untilFirstHit(0);
  Vec3 rest = move;
  for (int turn = 0; turn < mostTurns; ++turn) {
    const auto hit = firstHit(from + slide.move, rest, margin);
    slide.move += hit ? rest * (hit->share * (1 - lift)) : rest;
    if (!hit) break;
    if (turn == 0) untilFirstHit = slide.move;
    rest = across(rest * (1 - hit->share), hit->normal);
    // Between two faces, only their crease is left.
    const Vec3 crease = unit(glm::cross(slide.normal, hit->normal));
    if (glm::dot(rest, slide.normal) < 0) rest = crease * glm::dot(rest, crease);
    rest += (hit->normal + slide.normal) * (lift * glm::length(rest));
    slide.touched = hit->solid;
    slide.normal = hit->normal;
  }
  if (slide.touched != nullptr && firstHit(from, slide.move, margin / 2)) slide.move = untilFirstHit;
  return slide;
}

std::optional<Support> Stage::nearest(Vec3 point, float reach, bool onlyPoles) const {
  std::optional<Support> nearest;
  for (const Solid& solid : solids) {
    if ((onlyPoles && !solid.round) || !solid.bounds.overlaps({point - reach, point + reach})) continue;
    const Surface surface = solid.surfaceNear(point);
    if (surface.distance < (nearest ? nearest->distance : reach)) nearest = {surface, &solid};
  }
  return nearest;
}

}  // namespace pleach
