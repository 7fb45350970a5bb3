#include "marker/tracker.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace pleach {
namespace {

constexpr double stillPixels = 2;  // Less movement than this is mostly noise.
constexpr double leap = 0.015;     // As angleBetween() measures 20 degrees.
constexpr int mostLeapsRefused = 5;
constexpr double mostDoubt = 8;  // Squared pixels, summed over recent frames.

// Focal lengths are in longer sides of the picture. A phone's main camera has about this one.
constexpr double usualFocal = 0.8;
constexpr double focalStep = 1.05;

double angleBetween(const TagPose& a, const TagPose& b) {
  return 1 - std::abs(glm::dot(a.rotation, b.rotation));
}

}  // namespace

// Only a tilted, near tag says much about the focal length. Others fit every one equally, and so
// leave the estimate as it was.
double Tracker::estimateFocal(const Corners& corners, glm::dvec2 pictureSize) {
  const auto focalAt = [&](double index) {
    return usualFocal * std::max(pictureSize.x, pictureSize.y) * std::pow(focalStep, index - 12);
  };
  auto costs = misfits_;
  for (size_t i = 0; i < misfits_.size(); ++i) {
    const auto index = static_cast<double>(i);
    misfits_[i] = 0.98 * misfits_[i] +
                  std::min(posesFrom(corners, {pictureSize / 2.0, focalAt(index)})[0].error, 1000.0);
    costs[i] = misfits_[i] + 0.02 * (index - 12) * (index - 12);
  }
  // The lowest point of the parabola through the best and its neighbours.
  const auto best = std::min_element(costs.begin() + 1, costs.end() - 1);
  const double bend = std::max(best[-1] - 2 * best[0] + best[1], 1e-9);
  return focalAt(static_cast<double>(best - costs.begin()) +
                 std::clamp((best[-1] - best[1]) / (2 * bend), -1.0, 1.0));
}

Tracker::Sighting Tracker::follow(Corners corners, glm::dvec2 pictureSize, const std::optional<Lens>& known) {
  double moved = 0;
  for (size_t i = 0; i < 4; ++i) moved = std::max(moved, glm::distance(corners[i], last_[i]));
  // Smoothing gives way to movement, so that it adds no lag.
  const double share = std::clamp(moved / stillPixels, 0.2, 1.0);
  for (size_t i = 0; i < 4; ++i) corners[i] = glm::mix(last_[i], corners[i], share);
  last_ = corners;

  const Lens lens = known ? *known : Lens{pictureSize / 2.0, estimateFocal(corners, pictureSize)};
  const auto [better, twin] = posesFrom(corners, lens);
  // The pose that continues the last frame's stands, until its twin has fitted clearly better for a while.
  const bool continuous = lastPose_ && moved < glm::distance(corners[0], corners[2]) / 4;
  const bool twinContinues = continuous && angleBetween(twin, *lastPose_) < angleBetween(better, *lastPose_);
  doubt_ = twinContinues ? 0.9 * doubt_ + twin.error - better.error : 0;
  const TagPose& chosen = twinContinues && doubt_ < mostDoubt ? twin : better;
  // Noise can also leave only the wrong one for a frame or two, though the corners have hardly moved.
  const bool leaps = continuous && moved < stillPixels && angleBetween(chosen, *lastPose_) > leap;
  leapsRefused_ = leaps ? leapsRefused_ + 1 : 0;
  if (!leaps || leapsRefused_ > mostLeapsRefused) lastPose_ = chosen;
  return {*lastPose_, lens};
}

}  // namespace pleach
