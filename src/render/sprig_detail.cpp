#include "render/sprig_detail.hpp"

#include <algorithm>
#include <cmath>
#include <glm/packing.hpp>
#include <utility>

#include "shapes/looks/noise.hpp"

namespace pleach {
namespace {

constexpr float pixelsOfLargestCard = 70, coarsestSprigs = 200;
constexpr size_t leavesPerFrame = 60'000;

// The share of its area that a card of this rank keeps, where about `wanted` of all are to be drawn. The
// second is the mean of that over all ranks.
Vec2 thinning(float rank, float wanted) {
  const float low = 0.7F * wanted, high = 1.3F * wanted, over = std::max(high - 1, 0.0F);
  return low >= 1 ? Vec2(1)
                  : Vec2(std::clamp((high - rank) / (high - low), 0.0F, 1.0F),
                         wanted - over * over / (2 * (high - low)));
}

}  // namespace

bool SprigDetail::update(const ShapeMirror& shapes, const Dress& dress, bool changed, const View& view,
                         size_t triangleBudget, float leastPixels) {
  const bool tooMany = triangles() > triangleBudget;
  const bool roomForMore = coarseness_ > 1 && triangleBudget > budget_ + budget_ / 4;
  outdated_ = outdated_ || changed || roomForMore || leastPixels != leastPixels_ ||
              std::abs(view.pixelAngle() / pixelAngle_ - 1) > 0.03F ||
              glm::distance(view.eye(), eye_) > 0.04F * nearest_;
  size_t leaves = 0;
  for (size_t layer = 0; layer < layerCount; ++layer)
    leaves += holdsSprigs(layer) ? shapes.layers[layer].size() : 0;
  if (tooMany || (outdated_ && (!sweep_ || leaves <= leavesPerFrame))) {
    eye_ = view.eye();
    pixelAngle_ = view.pixelAngle();
    leastPixels_ = leastPixels;
    budget_ = triangleBudget;
    if (triangles() < triangleBudget / 10 * 7) coarseness_ = std::max(coarseness_ / 1.04F, 1.0F);
    outdated_ = false;
    beginSweep(false);
  }
  if (!sweep_ || !fitBudget(shapes, dress, tooMany || leaves <= leavesPerFrame ? SIZE_MAX : leavesPerFrame))
    return false;
  // Earlier designs may have filled it.
  if (store.overflowed() && !neverFits_) {
    store = {};
    beginSweep(sweep_->overshot);
    build(shapes, dress, SIZE_MAX);
    neverFits_ = store.overflowed();
  }
  neverFits_ = neverFits_ && leaves != 0;
  const size_t before = triangles();
  sheets = std::move(sweep_->sheets);
  nearest_ = sweep_->nearest;
  if (!sweep_->overshot && coarseness_ > 1 && triangles() < triangleBudget / 2) {
    outdated_ = true;
    coarseness_ = std::max(coarseness_ / 1.1F, 1.0F);
  }
  sweep_.reset();
  return before + triangles() != 0;
}

// With room for a few more than there are, since to grow by doubling would copy them all again.
void SprigDetail::beginSweep(bool overshot) {
  sweep_ = Sweep{.overshot = overshot};
  for (size_t i = 0; i < sheets.size(); ++i)
    sweep_->sheets[i].reserve(sheets[i].size() + sheets[i].size() / 8);
}

bool SprigDetail::fitBudget(const ShapeMirror& shapes, const Dress& dress, size_t most) {
  while (build(shapes, dress, most)) {
    if (sweep_->wanted <= budget_ || coarseness_ >= coarsestSprigs) return true;
    coarseness_ *=
        std::clamp(std::sqrt(static_cast<float>(sweep_->wanted) / static_cast<float>(budget_)), 1.04F, 1.5F);
    beginSweep(true);
  }
  return false;
}

bool SprigDetail::build(const ShapeMirror& shapes, const Dress& dress, size_t most) {
  for (size_t& layer = sweep_->layer; layer < layerCount; ++layer, sweep_->leaf = 0) {
    for (uint32_t& i = sweep_->leaf; holdsSprigs(layer) && i < shapes.layers[layer].size(); ++i) {
      if (most-- == 0) return false;
      const Instance& leaf = shapes.layers[layer][i];
      if (!(leaf.scale.y > 0)) continue;
      const Look& look = dress[shapes.owners[layer][i]];
      const float distance = std::max(glm::distance(leaf.position, eye_), 3 * leaf.scale.y);
      const float rank = chanceAt(i, 0, 0);
      sweep_->nearest = std::min(sweep_->nearest, distance);
      place(leaf, store.leaf(static_cast<Layer>(layer), look), rank, distance);
      if (look.flowers + look.fruit == 0) continue;
      for (const bool fruit : {false, true}) {
        if (const auto ornament = ornamentOn(leaf, i, look, fruit))
          place(*ornament, store.ornament(look, fruit), rank, distance);
      }
    }
  }
  return true;
}

// What has no card is small or bright, and is thinned only when it is half the size.
void SprigDetail::place(const Instance& instance, SprigStore::Entry entry, float rank, float distance) {
  const float pixels = instance.scale.y / (distance * pixelAngle_ * coarseness_);
  const float ratio = pixels / leastPixels_ * (entry.hasCard ? 1 : 2);
  const Vec2 kept = thinning(rank, ratio * ratio);
  if (kept.x == 0) return;
  const float past = pixels / pixelsOfLargestCard * (entry.count == 1 ? 2 : 1);
  const bool asCard = entry.hasCard && past < 1;
  const Quat turn = instance.rotation;
  PlacedSheet sheet{instance.position,
                    (entry.first + (asCard ? entry.count : 0)) |
                        static_cast<uint32_t>(255 * glm::smoothstep(1.0F, 1.7F, past)) << 24,
                    glm::packSnorm2x16({turn.x, turn.y}),
                    glm::packSnorm2x16({turn.z, turn.w}),
                    instance.scale.y * std::sqrt(kept.x / kept.y),
                    instance.color};
  const bool coarse = entry.hasCard ? asCard : pixels < 8;
  const size_t count = asCard ? 1 : entry.count;
  sweep_->wanted += count * (coarse ? 4 : 8);
  for (size_t i = 0; i < count && sweep_->wanted <= budget_; ++i, ++sheet.sheetAndLift)
    sweep_->sheets[coarse ? 1 : 0].push_back(sheet);
}

}  // namespace pleach
