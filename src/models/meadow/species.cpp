#include "models/meadow/species.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>

#include "language/parse.hpp"
#include "models/meadow/tables.hpp"

namespace pleach {

MeadowSpecies::MeadowSpecies(Block species)
    : block(std::move(species)),
      lifeline{block.number(speciesKind.height), static_cast<int32_t>(2 * block.number(speciesKind.mature)),
               static_cast<int32_t>(2 * block.number(speciesKind.life))},
      radius(block.number(speciesKind.radius)),
      seedRadius(std::min(0.4F * radius, 0.003F + 0.05F * radius)),
      strength(block.number(speciesKind.strength)),
      seedsPerStep(block.number(speciesKind.seeds) /
                   static_cast<float>(std::max(lifeline.life - lifeline.mature, 16))),
      scatter(block.number(speciesKind.scatter)),
      density(block.number(speciesKind.density)),
      thirst(block.number(speciesKind.thirst)),
      light(block.number(speciesKind.light)),
      tender(block.number(speciesKind.tender)) {}

Flora floraOf(const Design& design) {
  static const Flora presets = [] {
    Flora flora;
    for (const std::string_view name : speciesKind.preset.property().choices)
      flora.emplace_back(parse({{&speciesKind}}, fmt::format("species {} {{ }}", name)).design->blocks[0]);
    return flora;
  }();
  Flora flora = presets;
  for (const Block& block : design.blocks) {
    if (!block.is(speciesKind)) continue;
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
