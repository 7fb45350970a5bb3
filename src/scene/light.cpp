#include "scene/light.hpp"

namespace pleach {
namespace {

// A leaf covers about this share of its cell's cross-section. Under `darkest`, a light is blocked.
constexpr float leafCover = 0.11F;
constexpr float darkest = 0.25F;

// Far enough to pass every prop, and no further, so that the ray keeps its precision.
float distanceToSky(const Stage& stage, Vec3 point) {
  float distance = 0;
  for (const Solid& solid : stage.solids)
    distance = std::max(distance, glm::distance(point, solid.centre) + glm::length(solid.half));
  return distance;
}

void shadeByLeaves(Sighting& sighting, const Light& light, Vec3 point, const AmongLeaves& among) {
  float leaves = 0;
  float most = 0;
  for (const Crown& crown : among.canopy) {
    const float met = crown.foliage->leavesAlong(point + Vec3(among.origin - crown.origin), sighting.toward,
                                                 light.distant ? infinity : sighting.distance, among.strand);
    if (met > most) sighting.blocker = crown.block;
    most = std::max(most, met);
    leaves += met;
  }
  const float through = leaves > 0 ? math::exp(-leafCover * leaves) : 1;
  sighting.amount *= through;
  if (through < darkest) sighting.verdict = Verdict::BehindLeaves;
}

}  // namespace

Sighting sight(const Stage& stage, const Light& light, Vec3 point, const AmongLeaves* leaves) {
  if (!light.on || light.power == 0) return {Verdict::Off};
  const Vec3 toward = light.distant ? -light.direction : unit(light.position - point, -light.direction);
  Sighting sighting{Verdict::Seen, toward,
                    light.distant ? distanceToSky(stage, point) : glm::distance(light.position, point)};
  if (light.cosHalfCone > -1 && -glm::dot(toward, light.direction) < light.cosHalfCone) {
    sighting.verdict = Verdict::OutsideCone;
  } else if (const auto hit = stage.firstHit(point, toward * sighting.distance, 0)) {
    sighting.verdict = Verdict::BehindProp;
    sighting.distance *= hit->share;
    sighting.blocker = hit->solid->block;
    sighting.wayOut = hit->solid->wayRound(point + toward * sighting.distance, hit->normal);
  } else {
    sighting.amount = light.power;
    if (leaves != nullptr) shadeByLeaves(sighting, light, point, *leaves);
  }
  return sighting;
}

Illumination illuminate(const Stage& stage, Vec3 point, const AmongLeaves* leaves) {
  Illumination total;
  bool blocked = false;
  for (const Light& light : stage.lights) {
    const Sighting sighting = sight(stage, light, point, leaves);
    blocked = blocked || sighting.verdict == Verdict::BehindProp || sighting.verdict == Verdict::BehindLeaves;
    if (total.wayOut == Vec3(0)) total.wayOut = sighting.wayOut;
    if (sighting.verdict != Verdict::Seen) continue;
    total.toward += sighting.toward * sighting.amount;
    total.amount += sighting.amount;
  }
  total.shaded = blocked && total.amount == 0;
  return total;
}

}  // namespace pleach
