#pragma once

#include <cstdint>
#include <vector>

#include "base/paged_array.hpp"
#include "base/vectors.hpp"

namespace pleach {

struct FoliageCell {
  uint16_t leaves;
  uint16_t strand;  // The low bits of the only strand with leaves here, or all ones.
};

// How many leaves one plant has in each cell of space, for shade. The grid wraps round after 64
// cells, so its memory and the cost of a ray do not grow with the plant.
class Foliage {
 public:
  static constexpr uint32_t noCell = UINT32_MAX;

  explicit Foliage(float leafSize) : cellSize_(leafSize * 1.5F) {}

  // Returns the leaf's cell, by which it can be removed.
  uint32_t add(Vec3 position, uint32_t strand);
  void remove(uint32_t cell) { --cells_.edit(cell).leaves; }

  // The leaves that a ray meets, but for those at its very start and those of `ownStrand` alone.
  float leavesAlong(Vec3 from, Vec3 direction, float distance, uint32_t ownStrand) const;

  const PagedArray<FoliageCell>& cells() const { return cells_; }

 private:
  uint32_t cellAt(Vec3 position) const;

  float cellSize_;
  Bounds bounds_;
  PagedArray<FoliageCell> cells_;
};

// All plants' foliage, with each one's origin.
struct Crown {
  uint16_t block;
  Point origin;
  const Foliage* foliage;
};
using Canopy = std::vector<Crown>;

}  // namespace pleach
