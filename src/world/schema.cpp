#include "world/schema.hpp"

#include "models/braid/tables.hpp"
#include "models/lsystem/tables.hpp"
#include "models/meadow/tables.hpp"
#include "models/plant/steering/tables.hpp"
#include "models/swarm/tables.hpp"
#include "scene/tables.hpp"
#include "world/tables.hpp"
#include "models/plant/tables.hpp"

namespace pleach {

const Schema& schema() {
  static const Schema all = [] {
    Schema made{{&agentKind, &swarmKind, &breederKind, &plantKind, &goalKind, &controllerKind, &braidKind, &lsystemKind, &speciesKind, &meadowKind, &taskKind, &gardenerKind}};
    for (const Kind* kind : sceneKinds()) made.kinds.push_back(kind);
    made.kinds.insert(made.kinds.end(), {&fitnessKind, &viewKind});
    return made;
  }();
  return all;
}

}  // namespace pleach
