#include "scene/foliage.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>

namespace pleach {
namespace {

constexpr uint16_t severalStrands = UINT16_MAX;
constexpr int mostSamples = 24;

}  // namespace

// A page of the array is a brick of 8 by 8 by 8 cells.
uint32_t Foliage::cellAt(Vec3 position) const {
  const glm::uvec3 cell(glm::ivec3(glm::floor(glm::clamp(position / cellSize_ + 0.5F, -1e9F, 1e9F))));
  const glm::uvec3 brick = cell >> 3U & 7U;
  const glm::uvec3 within = cell & 7U;
  return (brick.x << 6 | brick.y << 3 | brick.z) << 9 | within.x << 6 | within.y << 3 | within.z;
}

uint32_t Foliage::add(Vec3 position, uint32_t strand) {
  if (cells_.size() == 0) cells_ = PagedArray<FoliageCell>::blank(512);
  const uint32_t index = cellAt(position);
  if (cells_[index].leaves == UINT16_MAX) return noCell;
  FoliageCell& cell = cells_.edit(index);
  const auto mark = static_cast<uint16_t>(strand);
  cell.strand = cell.leaves++ == 0 || cell.strand == mark ? mark : severalStrands;
  bounds_.include(position, cellSize_ / 2);
  return index;
}

const std::vector<const Crown*>& Canopy::along(Point origin, const Ray& ray, float distance) const {
  if (!index_) {
    std::vector<Bounds> boxes(crowns_.size());
    std::transform(crowns_.begin(), crowns_.end(), boxes.begin(), boundsOf);
    index_.emplace(boxes);
  }
  found_.clear();
  index_->forEachAlong({ray.origin + Vec3(origin), ray.direction}, distance,
                       10 * (roundingAt(origin) + roundingAt(ray.origin)), [this](uint32_t item) {
                         if (item != growing_) found_.push_back(&crowns_[item]);
                       });
  if (growing_) found_.push_back(&crowns_[*growing_]);
  std::sort(found_.begin(), found_.end());
  return found_;
}

void Canopy::letGrow(size_t crown) {
  if (index_ && growing_) index_->move(*growing_, boundsOf(crowns_[*growing_]));
  growing_ = crown;
}

float Foliage::leavesAlong(Vec3 from, Vec3 direction, float distance, uint32_t ownStrand) const {
  if (bounds_.empty()) return 0;
  float enter = 1.2F * cellSize_;
  float leave = distance;
  for (int axis = 0; axis < 3; ++axis) {
    const float slope = direction[axis] == 0 ? 1e-20F : direction[axis];
    const float low = (bounds_.low[axis] - from[axis]) / slope;
    const float high = (bounds_.high[axis] - from[axis]) / slope;
    enter = std::max(enter, std::min(low, high));
    leave = std::min(leave, std::max(low, high));
  }
  if (enter >= leave) return 0;
  const float samples = std::min<float>(std::ceil((leave - enter) / cellSize_), mostSamples);
  const float stride = (leave - enter) / samples;
  uint32_t leaves = 0;
  for (int i = 0; i < static_cast<int>(samples); ++i) {
    const FoliageCell& cell =
        cells_[cellAt(from + direction * (enter + stride * (static_cast<float>(i) + 0.5F)))];
    leaves += cell.strand == static_cast<uint16_t>(ownStrand) ? 0 : cell.leaves;
  }
  return static_cast<float>(leaves) * stride / cellSize_;
}

}  // namespace pleach
