#include "models/plant/traits.hpp"

namespace pleach {
namespace {

std::optional<Layer> layerOfLeaf(const std::string& shape) {
  if (shape == "none") return {};
  return shape == "oval"      ? Layer::OvalLeaves
         : shape == "trefoil" ? Layer::Trefoils
         : shape == "lobed"   ? Layer::LobedLeaves
                              : Layer::Sprays;
}

}  // namespace

PlantTraits::PlantTraits(const Block& plant)
    : speed(plant.number("speed") * (plant["speed"].given ? 1 : plant.number("scale"))),
      phototropism(plant.number("phototropism")),
      gravitropism(plant.number("gravitropism")),
      wander(plant.number("wander")),
      twining(plant.number("twining")),
      creeping(plant.number("creeping")),
      hang(plant.number("hang")),
      toward(unit(plant.point("toward"), up)),
      life(plant.integer("life")),
      trunk(plant.integer("trunk")),
      sideLife(plant.integer("side-life")),
      branching(plant.number("branching")),
      angle(math::radians(plant.number("angle"))),
      spread(plant.number("spread")),
      vigor(plant.number("vigor")),
      bending(plant.number("bending")),
      lignify(plant.number("lignify")),
      radius(plant.number("radius") * plant.number("scale")),
      thickening(plant.number("thickening")),
      color(plant.color("color")),
      shootColor(plant.color("shoot-color")),
      leafColor(plant.color("leaf-color")),
      flowerColor(plant.color("flower-color")),
      leaf(layerOfLeaf(plant["leaf"].text)),
      leafSize(plant.number("leaf-size") * plant.number("scale")),
      bare(plant.number("bare") * plant.number("scale")),
      leafEvery(plant.integer("leaf-every")) {}

}  // namespace pleach
