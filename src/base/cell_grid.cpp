#include "base/cell_grid.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace pleach {
namespace {

// Shortens the longest sides until the grid fits, keeping at least three cells on a side that wraps.
glm::dvec3 fitCells(glm::dvec3 wanted, double most) {
  for (double side = std::min(std::max({wanted.x, wanted.y, wanted.z}), most);;
       side = std::floor(side * 0.9)) {
    const glm::dvec3 cells = glm::min(wanted, std::max(side, 3.0));
    if (cells.x * cells.y * cells.z <= most) return cells;
  }
}

// The cells beside `at` along one axis, and `at` itself.
struct Beside {
  std::array<uint32_t, 3> cells{};
  uint32_t count = 0;

  Beside(uint32_t at, uint32_t size, bool wraps) {
    if (at > 0 || wraps) cells[count++] = at > 0 ? at - 1 : size - 1;
    cells[count++] = at;
    if (at + 1 < size || wraps) cells[count++] = at + 1 < size ? at + 1 : 0;
  }
};

}  // namespace

void CellGrid::sort(std::span<const Vec3> points, float reach) {
  order_.resize(points.size());
  cellOf_.resize(points.size());
  if (points.empty()) return;

  Bounds bounds;
  for (const Vec3& point : points) bounds.include(point);
  const glm::dvec3 low(bounds.low);
  // The margin covers the rounding of the caller's distance test.
  const double perUnit = 1 / (std::max(reach, 1e-6F) * 1.0001);
  const glm::dvec3 wanted = glm::floor((glm::dvec3(bounds.high) - low) * perUnit) + 1.0;
  const glm::dvec3 cells = fitCells(wanted, 8.0 * static_cast<double>(points.size()) + 64);
  cells_ = cells;
  wraps_ = glm::lessThan(cells, wanted);

  // A counting sort. Counts go two entries up, so that placing the points leaves each start in place.
  starts_.assign(size_t{cells_.x} * cells_.y * cells_.z + 2, 0);
  const bool folded = glm::any(wraps_);
  for (size_t i = 0; i < points.size(); ++i) {
    const glm::dvec3 place = (glm::dvec3(points[i]) - low) * perUnit;
    const glm::uvec3 at =
        folded ? glm::uvec3(glm::u64vec3(place) % glm::u64vec3(cells_)) : glm::uvec3(glm::ivec3(place));
    cellOf_[i] = (at.z * cells_.y + at.y) * cells_.x + at.x;
    ++starts_[cellOf_[i] + 2];
  }
  for (size_t cell = 2; cell < starts_.size(); ++cell) starts_[cell] += starts_[cell - 1];
  for (uint32_t i = 0; i < points.size(); ++i) order_[starts_[cellOf_[i] + 1]++] = i;
}

void CellGrid::surround(uint32_t cell, Surroundings& around) const {
  const uint32_t x = cell % cells_.x;
  const uint32_t row = cell / cells_.x;
  const Beside ys(row % cells_.y, cells_.y, wraps_.y);
  const Beside zs(row / cells_.y, cells_.z, wraps_.z);
  const uint32_t first = x > 0 ? x - 1 : 0;
  const uint32_t end = std::min(x + 2, cells_.x);
  const bool atSeam = wraps_.x && end - first < 3;
  const uint32_t acrossSeam = cells_.x - 1 - x;

  around.runCount = around.points = 0;
  const auto add = [&around](uint32_t begin, uint32_t stop) {
    around.runs[around.runCount] = {begin, stop};
    around.runCount += stop > begin ? 1 : 0;
    around.points += stop - begin;
  };
  for (uint32_t k = 0; k < zs.count; ++k) {
    for (uint32_t j = 0; j < ys.count; ++j) {
      const uint32_t* starts = &starts_[(size_t{zs.cells[k]} * cells_.y + ys.cells[j]) * cells_.x];
      add(starts[first], starts[end]);
      if (atSeam) add(starts[acrossSeam], starts[acrossSeam + 1]);
    }
  }
}

}  // namespace pleach
