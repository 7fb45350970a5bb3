#pragma once

#include <cstddef>
#include <cstdint>

#include "language/design.hpp"
#include "models/swarm/perception.hpp"

namespace pleach {

// What every step reads and writes. Like Trail, it has no padding, because it is hashed.
struct Agent {
  Vec3 position{0};
  Vec3 velocity{0};
  float energy = 1;
  uint16_t type = 0;  // An index into its swarm's traits.
  uint8_t marks = 0;  // Bit 0: it is dead. Above that, the mark of the breeder that last touched it.
  uint8_t rule = 0;   // 1 + the index of the rule that made it; 0 for the axiom.
  uint32_t age = 0;

  bool dead() const { return (marks & 1) != 0; }
  void die() { marks |= 1; }
};
static_assert(sizeof(Agent) == 36);

// Where an agent last drew.
struct Trail {
  Vec3 end;
  float radius = 0;
  int32_t segment = -1;
  uint32_t strand = 0;
};
static_assert(sizeof(Trail) == 24);

// An `agent` block, in the form that a step needs.
struct Traits {
  uint16_t block;
  float rise, jitter, jitterChance, maxSpeed, maxAcceleration, drag;
  Eye eye;
  float separation, cohesion, alignment, attraction, swirl, noise, phototropism, climbing;
  float sight;
  Vec3 center;
  float energyLoss, inherit;
  uint32_t rewriteEvery, drawEvery;
  float radius, size;
  uint8_t sides;
  Color color, tipColor;
  Vec3 drift, bodySize, layerSize, rodSize;
  float variation, smell;

  // `origin` is where the swarm starts. All of its positions are relative to that.
  Traits(const Block& agent, size_t index, Point origin);

  Vec3 headingOf(const Agent& agent) const { return unit(agent.velocity + up * rise + drift, up); }
  Color colorAt(float energy) const { return blend(tipColor, color, energy); }
};

}  // namespace pleach
