// von Mammen and Jacob (2009), eq. 1: an agent accelerates by a weighted sum of unit vectors.
#pragma once

#include "base/random.hpp"
#include "sim/swarm/agent.hpp"

namespace pleach {

struct Urges {
  Vec3 separation, cohesion, alignment, attraction, swirl, noise;

  Vec3 sum() const { return separation + cohesion + alignment + attraction + swirl + noise; }
};

inline Urges urgesOf(const Agent& agent, const Traits& traits, const Percept& percept, Random& random) {
  Urges urges{};
  if (traits.separation != 0) {
    // Siblings are born at one point, where only chance can tell them which way to part.
    urges.separation = (percept.coincident > 0 ? random.direction() : unit(percept.away)) * traits.separation;
  }
  if (traits.cohesion != 0) urges.cohesion = unit(percept.toward) * traits.cohesion;
  if (traits.alignment != 0) urges.alignment = unit(percept.heading) * traits.alignment;
  if (traits.attraction != 0) urges.attraction = unit(traits.center - agent.position) * traits.attraction;
  if (traits.swirl != 0) urges.swirl = unit(glm::cross(up, agent.position - traits.center)) * traits.swirl;
  if (traits.noise != 0) urges.noise = random.direction() * traits.noise;
  return urges;
}

}  // namespace pleach
