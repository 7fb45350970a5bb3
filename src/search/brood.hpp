// Breeding by eye (von Mammen and Jacob 2009, section IV).
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "search/genome.hpp"
#include "shapes/tiles.hpp"
#include "world/world.hpp"

namespace pleach {

// What an offspring of this design may cost: a few times what it does itself.
uint64_t budgetFor(const Genome& genome);
// An offspring that grows to something within the budget, or else the parent.
Genome viableOffspring(const Genome& parent, const Genome* mate, int mutations, uint64_t budget,
                       Random& random);

// Parents are drawn in proportion to their ratings, or evenly if none is rated. The best rated comes first,
// unchanged.
Result<std::vector<std::string>> nextBrood(std::span<const std::string> parents,
                                           std::span<const uint8_t> ratings, uint32_t seed,
                                           const Attachments& files = {});

// Twelve designs growing side by side, as one set of shapes.
class BroodDisplay {
 public:
  explicit BroodDisplay(std::span<const std::string> texts, const Attachments& files = {});
  Shapes show(const TileLayout& layout);

 private:
  struct Tile {
    World world;
    Bounds grown;
    bool flat;
    Shapes shapes;
    uint32_t shapesStep = UINT32_MAX;
  };

  std::vector<Tile> tiles_;
};

}  // namespace pleach
