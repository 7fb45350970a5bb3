#pragma once

#include <bitset>
#include <cstddef>
#include <vector>

#include "growth/model.hpp"
#include "models/meadow/species.hpp"

namespace pleach {

// The meshes of a meadow's species: seven stages of life, each in full and for far off.
class SpeciesMeshes {
 public:
  // Makes those of the wanted species that it lacks.
  void build(const Reading& world, const Flora& flora, const std::bitset<256>& wanted);
  // The species' mean colour, times the ground that one plant seems to cover; and that area.
  Vec4 tint(size_t species) const { return tints_[species]; }

  PagedArray<Form> forms;
  PagedArray<Facet> facets;

 private:
  std::vector<Vec4> tints_;
};

}  // namespace pleach
