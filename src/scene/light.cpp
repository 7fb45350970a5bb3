#include "scene/light.hpp"

namespace pleach {
namespace {

// A leaf covers about this share of its cell's cross-section. Under `darkest`, a light is blocked.
constexpr float leafCover = 0.11F;
constexpr float darkest = 0.25F;

void shadeByLeaves(Sighting& sighting, Vec3 point, Point origin, const Asker& asker) {
  float leaves = 0;
  float most = 0;
  for (const Crown& crown : *asker.canopy) {
    const float met = crown.foliage->leavesAlong(point + Vec3(origin - crown.origin), sighting.toward,
                                                 sighting.distance, asker.strand);
    if (met > most) sighting.blocker = crown.block;
    most = std::max(most, met);
    leaves += met;
  }
  const float through = leaves > 0 ? math::exp(-leafCover * leaves) : 1;
  sighting.amount *= through;
  if (through < darkest) sighting.verdict = Verdict::BehindLeaves;
}

}  // namespace

Sighting sight(const SceneView& scene, const Light& light, Vec3 point, const Asker& asker) {
  if (!light.on || light.power == 0) return {Verdict::Off};
  const Vec3 toward = light.distant ? -light.direction : unit(light.position - point, -light.direction);
  Sighting sighting{Verdict::Seen, toward, light.distant ? infinity : glm::distance(light.position, point)};
  if (light.cosHalfCone > -1 && -glm::dot(toward, light.direction) < light.cosHalfCone) {
    sighting.verdict = Verdict::OutsideCone;
  } else if (const auto met = scene.obstruction({point, toward}, sighting.distance, asker.strand)) {
    sighting.verdict = met->solid ? Verdict::BehindSolid : Verdict::BehindLeaves;
    sighting.distance = met->distance;
    sighting.blocker = met->block;
    if (met->solid) sighting.wayOut = met->solid->wayRound(point + toward * sighting.distance, met->normal);
  } else {
    sighting.amount = light.power;
    if (asker.canopy != nullptr) shadeByLeaves(sighting, point, scene.viewpoint().origin, asker);
  }
  return sighting;
}

Illumination illuminate(const SceneView& scene, Vec3 point, const Asker& asker) {
  Illumination total;
  bool blocked = false;
  for (const Light& light : scene.lights) {
    const Sighting sighting = sight(scene, light, point, asker);
    blocked =
        blocked || sighting.verdict == Verdict::BehindSolid || sighting.verdict == Verdict::BehindLeaves;
    if (total.wayOut == Vec3(0)) total.wayOut = sighting.wayOut;
    if (sighting.verdict != Verdict::Seen) continue;
    total.toward += sighting.toward * sighting.amount;
    total.amount += sighting.amount;
  }
  total.shaded = blocked && total.amount == 0;
  return total;
}

}  // namespace pleach
