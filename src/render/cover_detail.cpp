#include "render/cover_detail.hpp"

#include <glm/packing.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace pleach {
namespace {

constexpr size_t slotsPerFrame = 150'000;
// Heights on the screen, in pixels.
constexpr float allDrawnFrom = 11;
constexpr float noneDrawnBelow = 1.2F;
constexpr float pixelsPerFacetRoot =
    3;  // A full form needs this many for each root of its triangles, and at least:
constexpr float fullFormFrom = 26;

size_t batchOf(uint32_t facets) {
  return std::lower_bound(batchFacets.begin(), batchFacets.end(), facets) - batchFacets.begin();
}

}  // namespace

bool CoverDetail::update(const CoverMirror& cover, bool changed, const View& view, size_t triangleBudget) {
  const Vec3 eye = view.eye() - cover.ground.centre;
  const float ratio = view.pixelAngle() / std::max(pixelAngle_, 1e-12F);
  const Vec2 beyond = glm::max(glm::abs(Vec2(eye.x, eye.z)) - cover.ground.size / 2.0F, 0.0F);
  outdated_ = outdated_ || changed || ratio < 0.8F || ratio > 1.25F || triangles_ > triangleBudget ||
              glm::distance(eye, eye_) > 0.25F * glm::length(Vec3(beyond, std::abs(eye.y) + 0.1F));
  if (!picking_ && !outdated_) return false;
  if (!picking_) {
    eye_ = eye;
    pixelAngle_ = view.pixelAngle();
    at_ = 0;
    for (std::vector<Planted>& batch : next_) batch.clear();
    picking_ = true;
    outdated_ = false;
  }
  pick(cover, std::min(at_ + slotsPerFrame, cover.plants.items.size()));
  if (at_ < cover.plants.items.size()) return false;
  picking_ = false;
  size_t triangles = 0;
  for (size_t i = 0; i < next_.size(); ++i) triangles += next_[i].size() * batchFacets[i];
  const float room = static_cast<float>(triangleBudget) / static_cast<float>(triangles + 1);
  if (triangles > triangleBudget || (room > 1.6F && keenness_ < 1)) {
    keenness_ = std::min(keenness_ * (room < 1 ? 0.92F * std::sqrt(std::max(room, 0.1F)) : 1.06F), 1.0F);
    outdated_ = true;
  }
  if (triangles > triangleBudget) return false;
  std::swap(shown_, next_);
  triangles_ = triangles;
  return true;
}

void CoverDetail::pick(const CoverMirror& cover, size_t end) {
  const float pixelsPerSlope = keenness_ / pixelAngle_;
  for (; at_ < end; ++at_) {
    const CoverPlant& plant = cover.plants.items[at_];
    if (plant.species >= cover.forms.items.size()) continue;
    const Form& form = cover.forms.items[plant.species];
    const float squared = lengthSquared(Vec3(plant.x, 0, plant.z) - eye_) + 1e-9F;
    const float tall = form.lifeline.height * pixelsPerSlope;
    const float share = tall * tall / (squared * allDrawnFrom * allDrawnFrom);
    if (share * 256 < static_cast<float>(plant.quirk() >> 8 & 255) ||
        tall * tall < squared * noneDrawnBelow * noneDrawnBelow)
      continue;
    const float height = form.lifeline.heightOf(plant, cover.ground.now);
    const int stage = form.lifeline.stageOf(plant, cover.ground.now);
    const float pixels = height * pixelsPerSlope / std::sqrt(squared);
    const bool near =
        pixels > fullFormFrom && pixels * pixels > pixelsPerFacetRoot * pixelsPerFacetRoot *
                                                       static_cast<float>(form.near[stage].count);
    const Form::Range mesh = (near ? form.near : form.far)[stage];
    if (mesh.count == 0) continue;
    next_[batchOf(mesh.count)].push_back(
        {plant.x, plant.z, glm::packHalf2x16({height, std::clamp(1 / std::sqrt(share), 1.0F, 4.0F)}),
         mesh.begin | (mesh.count - 1) << 20});
  }
}

}  // namespace pleach
