#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <string>

#include "models/plant/plant.hpp"

namespace pleach {
namespace {

std::string doing(const TipUrges& urges, const CurrentBlocks& blocks) {
  if (urges.grip != Grip::Free) {
    return fmt::format("It {} {}.", urges.grip == Grip::Twining ? "twines up" : "creeps over",
                       blocks.design().blocks[urges.held.solid.block].name);
  }
  if (urges.fleesShade) return "It is in shade, so it rises 75% slower and turns sideways.";
  if (urges.illumination.shaded) return "It is in shade, and makes for something to climb.";
  return urges.illumination.amount > 0 ? "It is lit, and turns to the light." : "No light is on it.";
}

}  // namespace

void Plant::findNearest(ProbeSearch& search) const {
  for (const Tip& tip : tips_)
    search.consider(block_, tip.strand, skeleton_.placed(skeleton_.endOf(tip.node)));
}

bool Plant::hasTip(uint32_t strand) const {
  return std::any_of(tips_.begin(), tips_.end(), [strand](const Tip& tip) { return tip.strand == strand; });
}

Explanation Plant::explain(uint32_t strand, const Canopy& canopy, const Reading& world) const {
  const CurrentBlocks& blocks = world.blocks;
  const SceneView scene(world.scene, world.growth.step, viewpoint_);
  const Tip& tip = *std::find_if(tips_.begin(), tips_.end(),
                                 [strand](const Tip& other) { return other.strand == strand; });
  const Vec3 position = skeleton_.endOf(tip.node);
  const Asker asker = askerOf(tip, canopy);
  const TipUrges urges = urgesOn(tip, position, traits_, scene, asker);

  Explanation why{strand, skeleton_.placed(position),
                  fmt::format("{} of {}", tip.order == 0 ? "Main tip" : "Side shoot", blocks[block_]->name),
                  doing(urges, blocks)};
  if (traits_.branching > 0)
    why.state +=
        fmt::format(" It has {:.0f}% of the nutrition to branch.", std::max(tip.nutrition, 0.0F) * 100);
  why.setRule(*blocks[block_], tip.rule);
  why.addLights(blocks, scene, position, asker);
  why.addUrge("up", urges.gravity);
  why.addUrge("light", urges.light);
  why.addUrge("out of the shade", urges.escape);
  why.addUrge("support", urges.support);
  why.addUrge("wind", urges.wind);
  why.addUrge("wander", urges.wander);
  return why;
}

}  // namespace pleach
