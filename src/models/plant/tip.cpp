#include "models/plant/tip.hpp"

#include <algorithm>
#include <optional>

namespace pleach {
namespace {

constexpr float turnRate = 0.08F;    // Eq. 3's interpolation, for a step.
constexpr float lightWeight = 1.8F;  // Against a gravitropism of 1.
constexpr float riseInShade = 0.25F;
constexpr float sidewaysInShade = 0.96824584F;  // With riseInShade, a unit vector.
constexpr float reachInSteps = 40;              // How far away a climber notices a support.
constexpr float twiningRise = 0.68F;

// Side shoots grow more slowly with each order.
float paceOf(const Tip& tip) { return 1 / (1 + 0.3F * tip.order); }

bool twines(const Tip& tip, const PlantTraits& traits) { return traits.twining != 0 && tip.order == 0; }
float readinessOf(const Tip& tip, const PlantTraits& traits) {
  return twines(tip, traits) ? std::abs(traits.twining) : traits.creeping;
}
// A box stops a stem with square corners, so one that goes round them keeps further off.
float standOff(const Solid& solid, const PlantTraits& traits) {
  return (solid.grown && !solid.round() ? 1.5F : 1.1F) * traits.clearance();
}
float gripDistance(const Solid& solid, const PlantTraits& traits) {
  return (solid.grown ? standOff(solid, traits) : traits.clearance()) + 2 * traits.speed;
}

// A twiner cannot get round a panel. No climber takes hold of what is thinner than itself, and of two stems
// it prefers the stouter.
float handicapOf(const Solid& solid, const PlantTraits& traits) {
  if (!solid.grown) return traits.creeping == 0 && !solid.round() ? infinity : 0;
  const float girth = std::max(solid.half.x, solid.half.z);
  return girth < 0.75F * traits.radius ? infinity
                                       : 4 * traits.clearance() * std::min(traits.radius / girth, 1.0F);
}

std::optional<Support> supportFor(const Tip& tip, Vec3 position, const PlantTraits& traits,
                                  const SceneView& scene) {
  if (!twines(tip, traits) && traits.creeping == 0) return {};
  const auto handicap = [&traits](const Solid& solid) { return handicapOf(solid, traits); };
  // The ground that it grows from is no support, even where that is a site's.
  const float ground = 2 * traits.clearance() - traits.hang;
  const auto nearest =
      scene.nearest(position, traits.clearance() + reachInSteps * traits.speed * readinessOf(tip, traits),
                    handicap, ground);
  if (!nearest || !nearest->solid.grown || nearest->distance > gripDistance(nearest->solid, traits))
    return nearest;
  // Among stems that touch, it takes the one that it is running into, and so goes round them all and not into
  // the crack between.
  const auto ahead = scene.nearest(position + tip.heading * (2 * traits.speed),
                                   gripDistance(nearest->solid, traits), handicap, ground);
  if (!ahead) return nearest;
  const Surface surface = ahead->solid.surfaceNear(position);
  return surface.distance <= gripDistance(ahead->solid, traits) ? Support{surface, ahead->solid} : *nearest;
}

void takeSupport(TipUrges& urges, const Support& support, const Tip& tip, const PlantTraits& traits) {
  const Solid& solid = support.solid;
  const Vec3 axis = solid.round() ? solid.axes[1] * (solid.axes[1].y < 0 ? -1.0F : 1.0F) : up;
  // What has grown is many short solids, so only a point well over the end of one is past the top.
  const bool winds = twines(tip, traits) && (solid.round() || solid.grown);
  if (winds ? glm::dot(support.normal, axis) > (solid.grown ? 0.7F : 0.1F) : traits.creeping == 0) return;
  if (support.distance > gripDistance(solid, traits)) {
    urges.support = support.normal * (-2.5F * readinessOf(tip, traits));
    return;
  }
  urges.held = support;
  urges.grip = winds ? Grip::Twining : Grip::Creeping;
  if (!winds) return;
  const Vec3 round = glm::cross(axis, support.normal) * (traits.twining > 0 ? 1.0F : -1.0F);
  urges.support = unit(axis * twiningRise + round * (1 - twiningRise * twiningRise)) * 12.0F;
}

// Keeps a gripping tip at its clearance from the surface.
Vec3 alongSupport(Vec3 position, Vec3 move, const TipUrges& urges, const PlantTraits& traits) {
  const Surface there = urges.held.solid.surfaceNear(position + move);
  const float gap = there.distance - standOff(urges.held.solid, traits);
  return move - there.normal * glm::clamp(gap, -glm::length(move), glm::length(move) / 2);
}

}  // namespace

TipUrges urgesOn(const Tip& tip, Vec3 position, const PlantTraits& traits, const SceneView& scene,
                 const Asker& asker) {
  TipUrges urges{.wander = tip.drift * traits.wander,
                 .wind = scene.wind * 0.6F,
                 .illumination = illuminate(scene, position, asker)};
  const Illumination& light = urges.illumination;
  // What has grown has its top in the light, so a climber that has found some climbs it, shade or no shade.
  const std::optional<Support> support = supportFor(tip, position, traits, scene);
  urges.fleesShade = light.shaded && !(support && support->solid.grown);
  if (urges.fleesShade) {
    const Vec3 outward = unit(level(tip.heading) + unit(level(position)) * 0.5F, {1, 0, 0});
    urges.gravity = up * (2 * riseInShade);
    const bool seeks = light.wayOut == Vec3(0) && scene.hasSites() && !support;
    const Vec3 wayOut = seeks ? wayOutOfSiteShade(scene, position) : light.wayOut;
    urges.escape = (wayOut != Vec3(0) ? wayOut : outward) * (2 * sidewaysInShade);
  } else {
    const float spread = tip.bearing == Vec3(0) ? 0 : traits.spread;
    urges.gravity = unit(glm::mix(traits.toward, tip.bearing, spread), up) * traits.gravitropism;
    urges.light = clampLength(light.toward, 3) * (lightWeight * traits.phototropism);
  }
  if (support) takeSupport(urges, *support, tip, traits);
  return urges;
}

Vec3 advance(Tip& tip, Vec3 position, const TipUrges& urges, const PlantTraits& traits,
             const SceneView& scene) {
  const float stride = traits.speed * paceOf(tip);
  const bool gripping = urges.grip != Grip::Free;
  const Vec3 wanted = unit(gripping ? across(urges.sum(), urges.held.normal) : urges.sum(), tip.heading);
  Vec3 turn = wanted - tip.heading;
  if (glm::dot(wanted, tip.heading) < -0.999F) turn = perpendicular(tip.heading);
  tip.heading = unit(tip.heading + turn * (urges.grip == Grip::Twining ? 0.5F : turnRate), up);
  if (gripping) tip.heading = unit(across(tip.heading, urges.held.normal), perpendicular(urges.held.normal));

  Vec3 move = tip.heading * stride;
  if (gripping) move = alongSupport(position, move, urges, traits);
  if (urges.fleesShade) move.y = std::min(move.y, riseInShade * stride);
  move.y = std::max(move.y, std::min(traits.radius - traits.hang - position.y, 0.0F));

  Slide slide = scene.slide(position, move, traits.clearance());
  if (!slide.touched) return move;
  // Stopped head-on, it turns toward the nearest edge.
  if (lengthSquared(slide.move) < lengthSquared(move) / 4) {
    const Vec3 way =
        unit(across(tip.heading, slide.normal) + slide.touched->wayRound(position, slide.normal) * 0.3F,
             perpendicular(slide.normal));
    const Slide turned = scene.slide(position, (way + slide.normal * 0.01F) * stride, traits.clearance());
    if (lengthSquared(turned.move) > lengthSquared(slide.move)) slide.move = turned.move;
  }
  // Wedged in a fork, it backs out.
  if (slide.touched->grown && gripping && lengthSquared(slide.move) < lengthSquared(move) / 4) {
    const Vec3 out = unit(slide.normal + urges.held.normal + tip.drift * 0.3F, -tip.heading);
    slide.move = scene.slide(position, out * stride, traits.clearance()).move;
  }
  tip.heading = unit(slide.move, unit(slide.normal + perpendicular(tip.heading)));
  return slide.move;
}

}  // namespace pleach
