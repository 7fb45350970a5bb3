// Pałubicki et al. (2009), section 4.3: a new node's direction is a weighted sum of the last one's, the way
// to light and room, and a tropism.
#include <algorithm>

#include "models/plant/seasonal/seasonal_tip.hpp"

namespace pleach {

TipUrges urgesOnTree(const SeasonalTip& tip, const PlantState& plant, const SceneView& scene) {
  const PlantTraits& traits = plant.traits;
  // In the nursery the leader is tied to a cane.
  const float dominance = tip.order > 0  ? 0
                          : tip.free < 0 ? 1.5F
                                         : std::clamp(10 * (traits.species.apical - 0.46F), 0.0F, 1.0F);
  const float fine = std::clamp(static_cast<float>(tip.order) / 2 - 0.5F, 0.0F, 1.0F);
  return {.gravity = up * (traits.gravitropism + 2 * dominance),
          .light = clampLength(tip.exposure.toward, 3) * (2 * traits.phototropism),
          .wander = tip.drift * (traits.wander * (1 - 0.6F * dominance)),
          .wind = scene.wind * 0.6F,

          .weight = up * (-traits.species.weeping * fine),
          .room = clampLength(tip.crowd.away, 1) * (0.6F - 0.5F * dominance)};
}

Stride strideOfTree(SeasonalTip& tip, const TipUrges& urges, const PlantState& plant,
                    const SceneView& scene) {
  const PlantTraits& traits = plant.traits;
  const Vec3 position = plant.skeleton.endOf(tip.node);
  const float length = std::min(traits.species.internode * (1 + 0.2F * tip.drift.y),
                                std::max(tip.left, traits.species.internode / 2));
  const float turning = std::min(length / traits.metre, 0.5F);
  tip.heading = unit(tip.heading + (urges.sum() + urges.weight + urges.room) * turning, up);
  Vec3 move = tip.heading * length;
  // It keeps a hand's breadth from walls, where its leaves would rub, and only clears wires.
  const float clear = std::max(0.12F * traits.metre, traits.clearance());
  const auto broad = [&traits](const Solid& solid) {
    return !solid.round() || solid.half.x > 0.05F * traits.metre;
  };
  move.y = std::max(move.y, std::min(groundOf(plant) + clear - position.y, 0.0F));
  move = scene.slide(position, move, clear, broad).move;
  move = scene
             .slide(position, move, traits.clearance(),
                    [&traits](const Solid& solid) { return stopsShoots(solid, traits); })
             .move;
  if (lengthSquared(move) < length * length / 9) return {};
  tip.heading = unit(move);
  return {move};
}

}  // namespace pleach
