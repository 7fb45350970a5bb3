#pragma once

#include <cstddef>

#include "export/export.hpp"
#include "models/lsystem/tables.hpp"
#include "scene/props/prop.hpp"
#include "world/world.hpp"

namespace pleach {

// What has grown, with the panels and poles. Agents, gardeners, lamps and the site's own walls stay behind.
inline Snapshot snapshotOf(const World& world) {
  const Design& design = world.design();
  Snapshot snapshot{design.title(), design.metresPerUnit(), isFlat(design)};
  for (const Block& block : design.blocks) snapshot.names.push_back(block.name);
  const PagedArray<Segment> segments = world.segments();
  for (size_t i = 0; i < segments.size(); ++i) snapshot.segments.push_back(segments[i]);
  for (const Solid& solid : world.scene().fixtures().props()) {
    const Block& block = *world.blocks()[solid.block];
    if (!propKindOf(block)->isReal(block))
      snapshot.props.push_back(
          {solid.block,
           solid.round(),
           {solid.centre, propKindOf(block)->colorOf(block), solid.half, 0, glm::quat_cast(solid.axes)}});
  }
  snapshot.shapes = world.structures();
  snapshot.shapes.covers = world.shapes().covers;
  return snapshot;
}

}  // namespace pleach
