#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "base/paged_array.hpp"
#include "base/vectors.hpp"
#include "scene/box_tree.hpp"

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

  const Bounds& bounds() const { return bounds_; }
  const PagedArray<FoliageCell>& cells() const { return cells_; }

 private:
  uint32_t cellAt(Vec3 position) const;

  float cellSize_;
  Bounds bounds_;
  PagedArray<FoliageCell> cells_;
};

struct Crown {
  uint16_t block;
  Point origin;
  const Foliage* foliage;
};

// All plants' foliage, with each one's origin.
class Canopy {
 public:
  Canopy() = default;
  explicit Canopy(std::vector<Crown> crowns) : crowns_(std::move(crowns)) {}

  size_t size() const { return crowns_.size(); }
  // Those that a ray from this origin may meet, in their order. It lasts until the next call.
  const std::vector<const Crown*>& along(Point origin, const Ray& ray, float distance) const;
  // This one's foliage may grow from now on, until another is named.
  void letGrow(size_t crown);

 private:
  static Bounds boundsOf(const Crown& crown) { return surelyAround(crown.foliage->bounds(), crown.origin); }

  std::vector<Crown> crowns_;
  mutable std::optional<BoxTree> index_;  // Made when it is first asked.
  mutable std::vector<const Crown*> found_;
  std::optional<uint32_t> growing_;
};

}  // namespace pleach
