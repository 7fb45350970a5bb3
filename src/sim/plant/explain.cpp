#include <fmt/core.h>

#include "sim/plant/plant.hpp"

namespace pleach {
namespace {

std::string doing(const Steering& steering, const Cast& cast) {
  if (steering.grip != Grip::Free) {
    return fmt::format("It {} {}.", steering.grip == Grip::Twining ? "twines up" : "creeps over",
                       cast[steering.held.solid->block]->name);
  }
  if (steering.illumination.shaded) return "It is in shade, so it rises 75% slower and turns sideways.";
  return steering.illumination.amount > 0 ? "It is lit, and turns to the light." : "No light is on it.";
}

}  // namespace

void Plant::findNearest(Search& search) const {
  for (const Tip& tip : tips_) search.consider(block_, tip.strand, body_.placed(body_.endOf(tip.node)));
}

Explanation Plant::explain(uint32_t strand, const Cast& cast, const Stage& stage,
                           const Canopy& canopy) const {
  const Tip& tip = *std::find_if(tips_.begin(), tips_.end(),
                                 [strand](const Tip& other) { return other.strand == strand; });
  const Vec3 position = body_.endOf(tip.node);
  const AmongLeaves leaves{canopy, origin(), strand};
  const Steering steering = steer(tip, position, species_, stage, leaves);

  Explanation why{strand, body_.placed(position),
                  fmt::format("{} of {}", tip.order == 0 ? "Main tip" : "Side shoot", cast[block_]->name),
                  doing(steering, cast)};
  if (species_.branching > 0)
    why.state +=
        fmt::format(" It has {:.0f}% of the nutrition to branch.", std::max(tip.nutrition, 0.0F) * 100);
  why.setRule(*cast[block_], tip.rule);
  why.addLights(cast, stage, position, &leaves);
  why.addUrge("up", steering.gravity);
  why.addUrge("light", steering.light);
  why.addUrge("out of the shade", steering.escape);
  why.addUrge("support", steering.support);
  why.addUrge("wind", steering.wind);
  why.addUrge("wander", steering.wander);
  return why;
}

}  // namespace pleach
