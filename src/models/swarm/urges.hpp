// A swarm's agent accelerates by its urges, each a unit vector times its weight.
#pragma once

#include <cstdint>

#include "base/random.hpp"
#include "growth/urges.hpp"
#include "models/swarm/agent.hpp"
#include "scene/light.hpp"

namespace pleach {

// Up a surface that is steep enough to climb, and in toward it. On top there is nothing left to climb.
inline Vec3 climbingDirection(const Agent& agent, const Traits& traits, const SceneView& scene) {
  const auto support = scene.nearest(agent.position, traits.sight);
  if (!support || std::abs(support->normal.y) > 0.7F) return Vec3(0);
  return unit(across(up, support->normal) - support->normal * 0.5F);
}

[[gnu::always_inline]] inline Urges urgesOf(const Agent& agent, uint32_t strand, const Traits& traits,
                                            const Percept& percept, const SceneView& scene, Random& random) {
  Urges urges{};
  if (traits.separation != 0) {
    // Siblings are born at one point, where only chance can tell them which way to part.
    urges.separation = (percept.coincident > 0 ? random.direction() : percept.away) * traits.separation;
  }
  if (traits.cohesion != 0) urges.cohesion = percept.toward * traits.cohesion;
  if (traits.alignment != 0) urges.alignment = percept.heading * traits.alignment;
  if (traits.attraction != 0) urges.attraction = unit(traits.center - agent.position) * traits.attraction;
  if (traits.swirl != 0) urges.swirl = unit(glm::cross(up, agent.position - traits.center)) * traits.swirl;
  if (traits.noise != 0) urges.noise = random.direction() * traits.noise;
  if (traits.phototropism != 0)
    urges.light = unit(illuminate(scene, agent.position, {strand}).toward) * traits.phototropism;
  if (traits.climbing != 0) urges.climbing = climbingDirection(agent, traits, scene) * traits.climbing;
  return urges;
}

}  // namespace pleach
