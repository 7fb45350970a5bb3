#pragma once

#include "export/export.hpp"
#include "world/world.hpp"

namespace pleach {

// What has grown, with the props and sites. Agents, gardeners, lamps and panels that are really there stay
// behind.
Snapshot snapshotOf(const World& world);

}  // namespace pleach
