#include "models/meadow/species.hpp"

#include <fmt/core.h>

#include "language/parse.hpp"

namespace pleach {

MeadowSpecies::MeadowSpecies(Block species)
    : block(std::move(species)),
      lifeline{block.number("height"), static_cast<int32_t>(2 * block.number("mature")),
               static_cast<int32_t>(2 * block.number("life"))},
      radius(block.number("radius")),
      seedRadius(std::min(0.4F * radius, 0.003F + 0.05F * radius)),
      strength(block.number("strength")),
      seedsPerStep(block.number("seeds") / static_cast<float>(std::max(lifeline.life - lifeline.mature, 16))),
      scatter(block.number("scatter")),
      density(block.number("density")),
      thirst(block.number("thirst")),
      light(block.number("light")),
      tender(block.number("tender")) {}

Flora floraOf(const Design& design) {
  static const Flora presets = [] {
    Flora flora;
    for (const std::string_view name : tableOf(Kind::Species).properties[0].choices)
      flora.emplace_back(parse(fmt::format("species {} {{ }}", name)).design->blocks[0]);
    return flora;
  }();
  Flora flora = presets;
  for (const Block& block : design.blocks) {
    if (block.kind != Kind::Species) continue;
    const size_t index = indexIn(flora, block.name);
    if (index < flora.size()) {
      flora[index] = MeadowSpecies(block);
    } else {
      flora.emplace_back(block);
    }
  }
  return flora;
}

uint8_t indexIn(const Flora& flora, std::string_view name) {
  return static_cast<uint8_t>(std::find_if(flora.begin(), flora.end(),
                                           [name](const MeadowSpecies& s) { return s.block.name == name; }) -
                              flora.begin());
}

}  // namespace pleach
