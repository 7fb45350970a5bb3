// Points are sorted by cell, x fastest, and by their own index within a cell. So the 27 cells around
// one are a few runs of consecutive slots.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "base/vectors.hpp"

namespace pleach {

// Finds the points that may lie within a reach of each other. The grid has a few cells per point
// however far apart they are: space that does not fit wraps round, so distant points can share a
// cell, and the caller's distance test tells them apart.
class CellGrid {
 public:
  struct Run {
    uint32_t begin, end;
  };
  struct Surroundings {
    std::array<Run, 18> runs;
    uint32_t runCount = 0;
    uint32_t points = 0;
  };

  void sort(std::span<const Vec3> points, float reach);

  // The index of the point in each slot.
  std::span<const uint32_t> order() const { return order_; }

  // Calls visit(the cell's slots, the slots around and in it) for each cell that holds a point.
  template <class Visit>
  void forEachCell(Visit visit) const {
    Surroundings around;
    for (uint32_t slot = 0; slot < order_.size();) {
      const uint32_t cell = cellOf_[order_[slot]];
      surround(cell, around);
      visit(Run{slot, starts_[cell + 1]}, around);
      slot = starts_[cell + 1];
    }
  }

 private:
  void surround(uint32_t cell, Surroundings& around) const;

  glm::uvec3 cells_{1};
  glm::bvec3 wraps_{false};
  std::vector<uint32_t> cellOf_, starts_, order_;
};

}  // namespace pleach
