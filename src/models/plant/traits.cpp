#include "models/plant/traits.hpp"

#include <array>
#include <cstddef>

#include "models/plant/tables.hpp"

namespace pleach {
namespace {

std::optional<Layer> layerOfLeaf(PlantKind::Leaf shape) {
  constexpr std::array layers{Layer::OvalLeaves, Layer::Trefoils, Layer::LobedLeaves, Layer::Sprays};
  return shape == PlantKind::Leaf::None ? std::nullopt : std::optional(layers[static_cast<size_t>(shape)]);
}

}  // namespace

PlantTraits::PlantTraits(const Block& plant)
    : speed(plant.number(plantKind.speed) *
            (plant[plantKind.speed].given ? 1 : plant.number(plantKind.scale))),
      phototropism(plant.number(plantKind.phototropism)),
      gravitropism(plant.number(plantKind.gravitropism)),
      wander(plant.number(plantKind.wander)),
      twining(plant.number(plantKind.twining)),
      creeping(plant.number(plantKind.creeping)),
      hang(plant.number(plantKind.hang)),
      toward(unit(plant.point(plantKind.toward), up)),
      life(plant.integer(plantKind.life)),
      trunk(plant.integer(plantKind.trunk)),
      sideLife(plant.integer(plantKind.sideLife)),
      branching(plant.number(plantKind.branching)),
      angle(math::radians(plant.number(plantKind.angle))),
      spread(plant.number(plantKind.spread)),
      vigor(plant.number(plantKind.vigor)),
      bending(plant.number(plantKind.bending)),
      lignify(plant.number(plantKind.lignify)),
      radius(plant.number(plantKind.radius) * plant.number(plantKind.scale)),
      thickening(plant.number(plantKind.thickening)),
      color(plant.color(plantKind.color)),
      shootColor(plant.color(plantKind.shootColor)),
      leafColor(plant.color(plantKind.leafColor)),
      flowerColor(plant.color(plantKind.flowerColor)),
      leaf(layerOfLeaf(plant.choice(plantKind.leaf))),
      leafSize(plant.number(plantKind.leafSize) * plant.number(plantKind.scale)),
      bare(plant.number(plantKind.bare) * plant.number(plantKind.scale)),
      leafEvery(plant.integer(plantKind.leafEvery)),
      estimatesShade(plant.choice(plantKind.shadedBy) == ShadedBy::Estimate) {}

}  // namespace pleach
