#include "sim/plant/tip.hpp"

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

void seekSupport(Steering& steering, const Tip& tip, Vec3 position, const Species& species,
                 const Stage& stage) {
  const bool twines = species.twining != 0 && tip.order == 0;
  if (!twines && species.creeping == 0) return;
  const float readiness = twines ? std::abs(species.twining) : species.creeping;
  const auto support = stage.nearest(position, species.clearance() + reachInSteps * species.speed * readiness,
                                     species.creeping == 0);
  if (!support) return;
  const Vec3 axis = support->solid->axes[1] * (support->solid->axes[1].y < 0 ? -1.0F : 1.0F);
  const bool winds = twines && support->solid->round;
  if (winds ? glm::dot(support->normal, axis) > 0.1F : species.creeping == 0) return;  // Past a pole's top.
  if (support->distance > species.clearance() + 2 * species.speed) {
    steering.support = support->normal * (-2.5F * readiness);
    return;
  }
  steering.held = *support;
  steering.grip = winds ? Grip::Twining : Grip::Creeping;
  if (!winds) return;
  const Vec3 round = glm::cross(axis, support->normal) * (species.twining > 0 ? 1.0F : -1.0F);
  steering.support = unit(axis * twiningRise + round * (1 - twiningRise * twiningRise)) * 12.0F;
}

// Keeps a gripping tip at its clearance from the surface.
Vec3 alongSupport(Vec3 position, Vec3 move, const Steering& steering, const Species& species) {
  const Surface there = steering.held.solid->surfaceNear(position + move);
  const float gap = there.distance - 1.1F * species.clearance();
  return move - there.normal * glm::clamp(gap, -glm::length(move), glm::length(move) / 2);
}

}  // namespace

Steering steer(const Tip& tip, Vec3 position, const Species& species, const Stage& stage,
               const AmongLeaves& leaves) {
  Steering steering{.wander = tip.drift * species.wander,
                    .wind = stage.wind * 0.6F,
                    .illumination = illuminate(stage, position, &leaves)};
  const Illumination& light = steering.illumination;
  if (light.shaded) {
    const Vec3 outward = unit(level(tip.heading) + unit(level(position)) * 0.5F, {1, 0, 0});
    steering.gravity = up * (2 * riseInShade);
    steering.escape = (light.wayOut != Vec3(0) ? light.wayOut : outward) * (2 * sidewaysInShade);
  } else {
    const float spread = tip.bearing == Vec3(0) ? 0 : species.spread;
    steering.gravity = unit(glm::mix(species.toward, tip.bearing, spread), up) * species.gravitropism;
    steering.light = clampLength(light.toward, 3) * (lightWeight * species.phototropism);
  }
  seekSupport(steering, tip, position, species, stage);
  return steering;
}

Vec3 advance(Tip& tip, Vec3 position, const Steering& steering, const Species& species, const Stage& stage) {
  const float stride = species.speed * paceOf(tip);
  const bool gripping = steering.grip != Grip::Free;
  const Vec3 wanted =
      unit(gripping ? across(steering.sum(), steering.held.normal) : steering.sum(), tip.heading);
  Vec3 turn = wanted - tip.heading;
  if (glm::dot(wanted, tip.heading) < -0.999F) turn = perpendicular(tip.heading);
  tip.heading = unit(tip.heading + turn * (steering.grip == Grip::Twining ? 0.5F : turnRate), up);
  if (gripping)
    tip.heading = unit(across(tip.heading, steering.held.normal), perpendicular(steering.held.normal));

  Vec3 move = tip.heading * stride;
  if (gripping) move = alongSupport(position, move, steering, species);
  if (steering.illumination.shaded) move.y = std::min(move.y, riseInShade * stride);
  move.y = std::max(move.y, std::min(species.radius - species.hang - position.y, 0.0F));

  Slide slide = stage.slide(position, move, species.clearance());
  if (slide.touched == nullptr) return move;
  // Stopped head-on, it turns toward the nearest edge.
  if (lengthSquared(slide.move) < lengthSquared(move) / 4) {
    const Vec3 way =
        unit(across(tip.heading, slide.normal) + slide.touched->wayRound(position, slide.normal) * 0.3F,
             perpendicular(slide.normal));
    const Slide turned = stage.slide(position, (way + slide.normal * 0.01F) * stride, species.clearance());
    if (lengthSquared(turned.move) > lengthSquared(slide.move)) slide.move = turned.move;
  }
  tip.heading = unit(slide.move, unit(slide.normal + perpendicular(tip.heading)));
  return slide.move;
}

}  // namespace pleach
