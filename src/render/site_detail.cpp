#include "render/site_detail.hpp"

#include <algorithm>
#include <span>
#include <utility>

namespace pleach {
namespace {

// Within a tile, the eye counts as being a little way off.
float distanceToTile(const SiteMesh::Tile& tile, Vec3 eye) {
  return glm::distance(eye, glm::clamp(eye, tile.bounds.low, tile.bounds.high)) +
         0.1F * glm::length(tile.bounds.size());
}

}  // namespace

// Of all the steps to a coarser level, those that show least are taken first. Leaving a tile out is the last.
std::vector<uint8_t> SiteDetail::levelsFor(Vec3 eye, size_t budget) const {
  std::vector<std::pair<float, uint32_t>> steps;
  for (uint32_t i = 0; i < mesh_->tiles.size(); ++i) {
    const SiteMesh::Tile& tile = mesh_->tiles[i];
    const float distance = distanceToTile(tile, eye);
    for (uint32_t level = 1; level < tile.levelCount; ++level)
      steps.emplace_back(tile.levels[level].error / distance, i);
    steps.emplace_back(100 * glm::length(tile.bounds.size()) / distance, i);
  }
  std::sort(steps.begin(), steps.end());
  std::vector<uint8_t> levels(mesh_->tiles.size());
  size_t count = mesh_->triangles.size();
  for (size_t i = 0; i < steps.size() && count > budget; ++i) {
    const SiteMesh::Tile& tile = mesh_->tiles[steps[i].second];
    uint8_t& level = levels[steps[i].second];
    count -= tile.levels[level].count;
    if (++level < tile.levelCount) count += tile.levels[level].count;
  }
  return levels;
}

bool SiteDetail::update(const SiteDrawing& site, Vec3 eye, size_t budget) {
  eye = glm::inverse(site.placement) * Vec4(eye, 1);
  const bool same = mesh_ == site.mesh && leftOut_ == *site.leftOut;
  if (same && glm::distance(eye, eye_) <= leeway_ && budget >= budget_ && budget <= budget_ + budget_ / 2)
    return false;
  mesh_ = site.mesh;
  leftOut_ = *site.leftOut;
  eye_ = eye;
  budget_ = mesh_->triangles.size() <= budget ? budget : budget - budget / 8;
  leeway_ = infinity;
  for (const SiteMesh::Tile& tile : mesh_->tiles) leeway_ = std::min(leeway_, distanceToTile(tile, eye) / 2);
  const std::vector<uint8_t> before = std::exchange(levels_, levelsFor(eye, budget_));
  return !same || levels_ != before;
}

std::vector<SiteTriangle> SiteDetail::triangles() const {
  std::vector<SiteTriangle> chosen;
  for (size_t i = 0; i < levels_.size(); ++i) {
    if (levels_[i] >= mesh_->tiles[i].levelCount) continue;
    const SiteMesh::Tile::Level& level = mesh_->tiles[i].levels[levels_[i]];
    for (const SiteTriangle& corners :
         std::span(levels_[i] == 0 ? mesh_->triangles : mesh_->coarse).subspan(level.first, level.count)) {
      if (leftOut_.empty() || !leftOut_[mesh_->partOf(corners)]) chosen.push_back(corners);
    }
  }
  return chosen;
}

}  // namespace pleach
