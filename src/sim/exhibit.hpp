#pragma once

#include "design/lsystem/read.hpp"
#include "shapes/export/export.hpp"
#include "sim/world.hpp"

namespace pleach {

// What has grown, with the panels and poles. Agents, gardeners, lamps and the site's own walls stay behind.
inline Exhibit exhibitOf(const World& world) {
  const Design& design = world.design();
  Exhibit exhibit{design.title(), design.settings.number("unit"), isFlat(design)};
  for (const Block& block : design.blocks) exhibit.names.push_back(block.name);
  const PagedArray<Segment> segments = world.segments();
  for (size_t i = 0; i < segments.size(); ++i) exhibit.segments.push_back(segments[i]);
  for (const Solid& solid : StagePlan(world.cast()).at(world.step()).solids) {
    const Block& block = *world.cast()[solid.block];
    if (block.kind != Kind::Panel || !block.flag("real"))
      exhibit.props.push_back(
          {solid.block,
           solid.round,
           {solid.centre, block.color("color"), solid.half, 0, glm::quat_cast(solid.axes)}});
  }
  exhibit.shapes = world.structures();
  exhibit.shapes.swards = world.shapes().swards;
  return exhibit;
}

}  // namespace pleach
