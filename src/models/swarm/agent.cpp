#include "models/swarm/agent.hpp"

#include <algorithm>

namespace pleach {
namespace {

// An agent looks no further than its urges need, which keeps the grid's cells small.
Eye eyeOf(const Block& agent) {
  const float sight = agent.number("sight");
  const float crowding = agent.number("separation") != 0 ? std::min(agent.number("crowding"), sight) : 0;
  const bool flocks = agent.number("cohesion") != 0 || agent.number("alignment") != 0;
  return {flocks ? sight : crowding, crowding, math::cos(agent.number("field") * (math::pi / 360))};
}

}  // namespace

Traits::Traits(const Block& agent, size_t index, Point origin)
    : block(static_cast<uint16_t>(index)),
      rise(agent.number("rise")),
      jitter(agent.number("jitter", 0)),
      jitterChance(agent.number("jitter", 1)),
      maxSpeed(agent.number("max-speed")),
      maxAcceleration(agent.number("max-acceleration")),
      drag(agent.number("drag")),
      eye(eyeOf(agent)),
      separation(agent.number("separation")),
      cohesion(agent.number("cohesion")),
      alignment(agent.number("alignment")),
      attraction(agent.number("attraction")),
      swirl(agent.number("swirl")),
      noise(agent.number("noise")),
      phototropism(agent.number("phototropism")),
      climbing(agent.number("climbing")),
      sight(agent.number("sight")),
      center(agent["center"].given ? agent.exactPoint("center") - origin : Point(0)),
      energyLoss(agent.number("energy-loss")),
      inherit(agent.number("inherit")),
      rewriteEvery(agent.integer("rewrite-every")),
      drawEvery(agent.integer("draw-every")),
      radius(agent.number("radius")),
      size(agent.number("size")),
      sides(static_cast<uint8_t>(agent.integer("sides") >= 3 ? agent.integer("sides") : 0)),
      color(agent.color("color")),
      tipColor(agent["tip-color"].given ? agent.color("tip-color") : color),
      drift(agent.point("drift")),
      bodySize(agent.point("body-size")),
      layerSize(agent.point("layer-size")),
      rodSize(2 * agent.number("rod-size", 1), agent.number("rod-size", 0), 0),
      variation(agent.number("variation")),
      smell(agent.number("smell")) {}

}  // namespace pleach
