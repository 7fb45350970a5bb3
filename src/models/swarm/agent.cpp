#include "models/swarm/agent.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "models/swarm/tables.hpp"

namespace pleach {
namespace {

// An agent looks no further than its urges need, which keeps the grid's cells small.
Eye eyeOf(const Block& agent) {
  const float sight = agent.number(agentKind.sight);
  const float crowding =
      agent.number(agentKind.separation) != 0 ? std::min(agent.number(agentKind.crowding), sight) : 0;
  const bool flocks = agent.number(agentKind.cohesion) != 0 || agent.number(agentKind.alignment) != 0;
  return {flocks ? sight : crowding, crowding, math::cos(agent.number(agentKind.field) * (math::pi / 360))};
}

}  // namespace

Traits::Traits(const Block& agent, size_t index, Point origin)
    : block(static_cast<uint16_t>(index)),
      rise(agent.number(agentKind.rise)),
      jitter(agent.number(agentKind.jitter, 0)),
      jitterChance(agent.number(agentKind.jitter, 1)),
      maxSpeed(agent.number(agentKind.maxSpeed)),
      maxAcceleration(agent.number(agentKind.maxAcceleration)),
      drag(agent.number(agentKind.drag)),
      eye(eyeOf(agent)),
      separation(agent.number(agentKind.separation)),
      cohesion(agent.number(agentKind.cohesion)),
      alignment(agent.number(agentKind.alignment)),
      attraction(agent.number(agentKind.attraction)),
      swirl(agent.number(agentKind.swirl)),
      noise(agent.number(agentKind.noise)),
      phototropism(agent.number(agentKind.phototropism)),
      climbing(agent.number(agentKind.climbing)),
      sight(agent.number(agentKind.sight)),
      center(agent[agentKind.center].given ? agent.exactPoint(agentKind.center) - origin : Point(0)),
      energyLoss(agent.number(agentKind.energyLoss)),
      inherit(agent.number(agentKind.inherit)),
      rewriteEvery(agent.integer(agentKind.rewriteEvery)),
      drawEvery(agent.integer(agentKind.drawEvery)),
      radius(agent.number(agentKind.radius)),
      size(agent.number(agentKind.size)),
      sides(static_cast<uint8_t>(agent.integer(agentKind.sides) >= 3 ? agent.integer(agentKind.sides) : 0)),
      color(agent.color(agentKind.color)),
      tipColor(agent[agentKind.tipColor].given ? agent.color(agentKind.tipColor) : color),
      drift(agent.point(agentKind.drift)),
      bodySize(agent.point(agentKind.bodySize)),
      layerSize(agent.point(agentKind.layerSize)),
      rodSize(2 * agent.number(agentKind.rodSize, 1), agent.number(agentKind.rodSize, 0), 0),
      variation(agent.number(agentKind.variation)),
      smell(agent.number(agentKind.smell)) {}

}  // namespace pleach
