#include <fmt/core.h>

#include <cstdint>
#include <optional>

#include "models/plant/plant.hpp"

namespace pleach {

void Plant::findNearest(ProbeSearch& search, const Reading& world) const {
  const Skeleton& skeleton = state_.skeleton;
  const auto offer = [&](uint32_t strand, int32_t node) {
    search.consider(owner().block, strand, skeleton.placed(skeleton.endOf(node)));
  };
  forEachTip([&offer](const Tip& tip, float /*life*/) { offer(tip.strand, tip.node); });
  if (const auto* habit = std::get_if<SeasonalHabit>(&habit_))
    habit->forEachRestingEnd(
        state_, [&](int32_t node) { offer(skeleton.segmentOf(node, world.growth).strand, node); });
}

std::optional<Explanation> Plant::explain(uint32_t strand, const Canopy& canopy, const Reading& world) const {
  SceneView scene(world.scene, world.growth.step, state_.viewpoint);
  const auto account = std::visit(
      [&](const auto& habit) { return habit.accountOf(state_, strand, scene, canopy, world); }, habit_);
  if (!account) return {};
  const Block& plant = *world.blocks[block()];
  const Vec3 position = state_.skeleton.endOf(account->node);
  Explanation why{strand, state_.skeleton.placed(position),
                  fmt::format("{} of {}", account->title, plant.name), account->state};
  if (state_.traits.bySeasons()) {
    std::erase_if(scene.lights, [](const Light& light) { return light.distant; });
  } else {
    why.setRule(plant, account->rule);
  }
  why.addLights(world.blocks, scene, position, account->asker);
  const TipUrges& urges = account->urges;
  why.addUrge("up", urges.gravity);
  why.addUrge("light", urges.light);
  why.addUrge("out of the shade", urges.escape);
  why.addUrge("support", urges.support);
  why.addUrge("wind", urges.wind);
  why.addUrge("wander", urges.wander);
  why.addUrge("weight", urges.weight);
  why.addUrge("room", urges.room);
  return why;
}

}  // namespace pleach
