#include "scene/readers/scan.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace pleach {
namespace {

constexpr size_t mostPatches = 500'000;
constexpr size_t pointsPerPatch = 3;  // On average. With fewer, chance leaves holes.
constexpr double patchReach = 0.85;   // Of a cell's side, each way from the middle.

using CellKey = uint64_t;
constexpr int cellBits = 21;

CellKey cellOf(Point offset, double side) {
  constexpr double half = 1 << (cellBits - 1);
  const Point cell = glm::clamp(glm::floor(offset / side), 1 - half, half - 2) + half;
  return static_cast<CellKey>(cell.x) << 2 * cellBits | static_cast<CellKey>(cell.y) << cellBits |
         static_cast<CellKey>(cell.z);
}

struct ScanCell {
  CellKey key;
  Point sum{0};
  Vec4 color{0};
  uint32_t count = 0;

  Point middle() const { return sum / static_cast<double>(count); }
};

// The least, in steps of a tenth, that leaves few enough cells.
double sideFor(std::span<const SiteCorner> points, Point centre) {
  Bounds bounds;
  for (const SiteCorner& point : points) bounds.include(point.position - centre);
  const size_t wanted = std::clamp<size_t>(points.size() / pointsPerPatch, 1, mostPatches);
  // Half a million cells are told from fewer well enough by four points to each.
  const size_t stride = points.size() / (4 * mostPatches) + 1;
  std::vector<CellKey> keys;
  double fine = glm::length(Point(bounds.size())) * 2e-6;  // Any finer, and a key could not hold the cell.
  double coarse = std::max(glm::length(Point(bounds.size())), 1e-3);
  for (int round = 0; round < 7 && fine > 0; ++round) {
    const double side = std::sqrt(fine * coarse);
    keys.clear();
    for (size_t i = 0; i < points.size(); i += stride)
      keys.push_back(cellOf(points[i].position - centre, side));
    std::sort(keys.begin(), keys.end());
    const auto count = static_cast<size_t>(std::unique(keys.begin(), keys.end()) - keys.begin());
    (count <= wanted ? coarse : fine) = side;
  }
  return coarse;
}

std::vector<ScanCell> cellsOf(std::span<const SiteCorner> points, Point centre, double side) {
  std::vector<std::pair<CellKey, uint32_t>> sorted;
  sorted.reserve(points.size());
  for (uint32_t i = 0; i < points.size(); ++i)
    sorted.emplace_back(cellOf(points[i].position - centre, side), i);
  std::sort(sorted.begin(), sorted.end());
  std::vector<ScanCell> cells;
  for (const auto& [key, index] : sorted) {
    if (cells.empty() || cells.back().key != key) cells.push_back({key});
    cells.back().sum += points[index].position - centre;
    cells.back().color += channels(points[index].color);
    ++cells.back().count;
  }
  return cells;
}

// The direction in which the cells round this one spread least: by powers of their scatter's complement.
Vec3 normalAt(std::span<const ScanCell> cells, const ScanCell& cell, double side) {
  glm::dmat3 scatter(0);
  for (int row = 0; row < 9; ++row) {
    const CellKey first = cell.key + (static_cast<CellKey>(row / 3 - 1) << 2 * cellBits) +
                          (static_cast<CellKey>(row % 3 - 1) << cellBits) - 1;
    auto other = std::partition_point(cells.begin(), cells.end(),
                                      [first](const ScanCell& c) { return c.key < first; });
    for (; other != cells.end() && other->key <= first + 2; ++other) {
      const Point offset = (other->middle() - cell.middle()) / side;
      scatter += glm::outerProduct(offset, offset);
    }
  }
  const auto traceOf = [](const glm::dmat3& m) { return m[0][0] + m[1][1] + m[2][2]; };
  glm::dmat3 power = glm::dmat3(traceOf(scatter) + 1e-9) - scatter;
  for (int squaring = 0; squaring < 6; ++squaring) power = power * power / (traceOf(power) * traceOf(power));
  const int column = power[2][2] >= power[1][1] && power[2][2] >= power[0][0] ? 2
                     : power[1][1] >= power[0][0]                             ? 1
                                                                              : 0;
  return unit(power[column] / traceOf(power), up);
}

}  // namespace

void addPatches(SiteBuilder& builder, std::span<const SiteCorner> points, Point centre) {
  const double side = sideFor(points, centre);
  const std::vector<ScanCell> cells = cellsOf(points, centre, side);
  for (const ScanCell& cell : cells) {
    const Vec3 normal = normalAt(cells, cell, side);
    const Point along = Point(perpendicular(normal)) * (patchReach * side);
    const Point aside = glm::cross(Point(normal), along);
    const auto corner = [&, color = toColor(cell.color / static_cast<float>(cell.count))](Point offset) {
      return SiteCorner{centre + cell.middle() + offset, color};
    };
    builder.addPolygon(std::array{corner(along + aside), corner(aside - along), corner(-along - aside),
                                  corner(along - aside)});
  }
}

}  // namespace pleach
