// The pipe model (Shinozaki et al. 1964): a stem has a pipe for each leaf above it, and keeps those that have
// fallen out of use.
#include <cmath>
#include <cstdint>
#include <vector>

#include "models/plant/seasonal/seasonal_habit.hpp"

namespace pleach {
namespace {

// As a stem or the bough under it thickens, the two push apart.
void keepClear(PlantState& plant, int32_t node, const SceneView& scene, Growth& growth) {
  const Vec3 end = plant.skeleton.endOf(node);
  const float radius = plant.skeleton.segmentOf(node, growth).radius;
  const auto support = scene.nearest(end, radius);
  if (!support || support->distance > 0.7F * radius || support->distance < -plant.traits.species.internode)
    return;
  const Vec3 push = support->normal * (1.2F * radius - support->distance);
  const auto inTheWay = [&](Vec3 from) {
    return scene.siteHit(from, end + push - from, 0, true).has_value();
  };
  bool blocked = inTheWay(end) || inTheWay(plant.skeleton.startOf(node));
  plant.skeleton.forEachChild(
      node, [&](int32_t child) { blocked = blocked || inTheWay(plant.skeleton.endOf(child)); });
  if (!blocked) plant.skeleton.move(node, end + push, Quat(1, 0, 0, 0), plant.traits, growth);
}

}  // namespace

bool SeasonalHabit::dropUnheld(PlantState& plant, const Context& context) {
  Skeleton& skeleton = plant.skeleton;
  const PlantTraits& traits = plant.traits;
  if (!traits.climbs() || !context.growth.admitWork(skeleton.size())) return false;
  const SceneView scene(context.scene, context.growth.step, plant.viewpoint);
  std::vector<float> unheld(skeleton.size());  // The wood below each node, since the last that still holds.
  bool any = false;
  for (int32_t i = 0; i < skeleton.size(); ++i) {
    if (!skeleton.stands(i)) continue;
    const Node node = skeleton.node(i);
    const float below = node.parent < 0 ? 0 : unheld[node.parent];
    const bool held = buds_[i].is(Bud::Holds);
    if (held ? scene.nearest(node.end, 0.3F * traits.metre).has_value() : below == 0) continue;
    buds_.edit(i).flags &= ~Bud::Holds;
    buds_.edit(i).loose = unheld[i] = below + glm::distance(skeleton.startOf(i), node.end);
    if (unheld[i] < traits.species.reach) continue;
    skeleton.cut(i, traits, context.growth);
    wakeBuds(plant, node.parent, node.order, context);
    any = true;
  }
  return any;
}

void SeasonalHabit::thicken(PlantState& plant, float years, const SceneView& scene, Growth& growth) {
  Skeleton& skeleton = plant.skeleton;
  const PlantTraits& traits = plant.traits;
  const Species& species = traits.species;
  if (!growth.admitWork(skeleton.size())) return;
  std::vector<float> leaves(skeleton.size());
  for (int32_t i = skeleton.size(); i-- > 0;) {
    const Node& node = skeleton.node(i);
    if (node.cut != 0) continue;
    leaves[i] += (traits.leaf ? node.leaf != Node::none : !buds_[i].is(Bud::Spent)) ? 1 : 0;
    if (node.parent >= 0) leaves[node.parent] += leaves[i];
  }
  for (int32_t i = 0; i < skeleton.size(); ++i) {
    if (!skeleton.stands(i) || leaves[i] == 0) continue;
    Bud& bud = buds_.edit(i);
    const float sapwood = species.pipe * leaves[i];
    bud.disused += sapwood * species.heartwood * years;
    const bool widened = skeleton.widen(
        i, std::sqrt(traits.radius * traits.radius + (sapwood + bud.disused) / static_cast<float>(math::pi)),
        traits, growth);
    if (bud.is(Bud::Holds) && (widened || thickenings_ == 1)) keepClear(plant, i, scene, growth);
  }
}

}  // namespace pleach
