#include "render/tubes.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "base/bytes.hpp"

namespace pleach {
namespace {

constexpr float finestPixels = 0.22F;
constexpr float coarsest = 40;
// A tree's twigs are too short to merge, so past this coarseness they go, as they look thinner than a pixel.
constexpr float coarsestWithAllTwigs = 6, thinnestPixelsAtCoarsest = 0.5F;
// More are built in slices. They then take some frames anyway, so the slices are small.
constexpr size_t mostSegmentsAtOnce = 120'000, segmentsOfASlice = 30'000;

// Thickening can wait, so on average it gets a small part of that.
constexpr size_t segmentsThickenedPerFrame = 3000;

bool outdates(const Mirrored<Segment>& segments, const TubeBuilder& builder) {
  return segments.intact < builder.segmentsSeen();
}

bool thickens(const Mirrored<Segment>& segments, const TubeBuilder& builder) {
  for (const IndexRange& range : segments.changed) {
    for (size_t i = range.begin; i < std::min<size_t>(range.end, builder.segmentsRead()); ++i) {
      if (builder.hasSettled(i)) return true;
    }
  }
  return false;
}

// What is already on the GPU need not be sent again.
void inheritUploads(const TubeBatches& old, TubeBatches& fresh) {
  for (size_t b = 0; b < old.size(); ++b) {
    const size_t most = std::min(old[b].uploaded, fresh[b].tubes.size());
    size_t& same = fresh[b].uploaded = 0;
    while (same < most && sameBits(old[b].tubes[same], fresh[b].tubes[same])) ++same;
  }
}

}  // namespace

bool Tubes::update(const Mirrored<Segment>& segments, const Bounds& bounds, const View& view,
                   size_t triangleBudget, Colouring colouring, const Dress& dress) {
  const bool redressed = !dress_.hasSameWoodAs(dress);
  if (redressed) dress_ = dress;
  dress_.calluses = dress.calluses;
  shown_.setCalluses(dress.calluses);
  if (std::exchange(colouring_, colouring) != colouring || redressed) start(view);
  thickened_ = thickened_ || thickens(segments, shown_);
  ++framesSinceBuild_;
  shownIsOutdated_ = shownIsOutdated_ || outdates(segments, shown_);
  if (next_ && outdates(segments, *next_)) next_.reset();

  const bool grew = !shownIsOutdated_ && !segments.changed.empty();
  if (grew) shown_.update(segments.items, SIZE_MAX);
  if (!next_) {
    overshot_ = false;
    const bool tooMany = !shownIsOutdated_ && triangles() > triangleBudget && coarseness_ < coarsest;
    if (tooMany) coarseness_ *= 1.5F;
    if (hasRoomIn(triangleBudget)) coarseness_ = std::max(coarseness_ / 1.25F, 1.0F);
    const bool thickeningDue =
        thickened_ && framesSinceBuild_ * segmentsThickenedPerFrame >= segments.items.size();
    if (shownIsOutdated_ || tooMany || thickeningDue || !suits(bounds, view)) start(view);
  }
  return (next_ && continueBuilding(segments, view, triangleBudget)) || grew;
}

bool Tubes::suits(const Bounds& bounds, const View& view) const {
  const float ratio = view.pixelAngle() * finestPixels * coarseness_ / shown_.errorAngle();
  const float leeway = 0.3F * std::max(shown_.nearest(), 0.03F * glm::length(bounds.size()));
  return ratio > 0.75F && ratio < 1.4F && !(glm::distance(view.eye(), shown_.eye()) > leeway);
}

void Tubes::start(const View& view) {
  next_.emplace(view.eye(), view.pixelAngle() * finestPixels * coarseness_, colouring_, dress_);
  next_->leaveOutTwigs(view.pixelAngle() * thinnestPixelsAtCoarsest *
                       (std::min(coarseness_, coarsest) - coarsestWithAllTwigs) /
                       (coarsest - coarsestWithAllTwigs));
  thickened_ = false;
  framesSinceBuild_ = 0;
}

bool Tubes::continueBuilding(const Mirrored<Segment>& segments, const View& view, size_t triangleBudget) {
  next_->update(segments.items, segments.size() <= mostSegmentsAtOnce ? SIZE_MAX : segmentsOfASlice);
  if (next_->triangles() > triangleBudget && coarseness_ < coarsest) {
    const float excess = static_cast<float>(next_->triangles()) / static_cast<float>(triangleBudget);
    coarseness_ *= std::clamp(excess, 1.3F, 2.5F);
    overshot_ = true;
    start(view);
    return false;
  }
  if (next_->segmentsRead() < segments.items.size()) return false;
  inheritUploads(shown_.batches(), next_->batches());
  shown_ = std::move(*next_);
  shownIsOutdated_ = false;
  next_.reset();
  // A view at rest has no later frame to do this in.
  if (!overshot_ && hasRoomIn(triangleBudget)) {
    coarseness_ = std::max(coarseness_ / 1.5F, 1.0F);
    start(view);
  }
  return true;
}

}  // namespace pleach
