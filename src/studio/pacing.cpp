#include "studio/pacing.hpp"

#include <algorithm>
#include <cstddef>
#include <vector>

namespace pleach {
namespace {

constexpr size_t framesRemembered = 512;
constexpr size_t framesToLearnFrom = 20;
// A headset that has shown no more than this is taken to be late already. One of 60 Hz still passes.
constexpr float slowestHeadsetRate = 72;

}  // namespace

void Pacing::count(float seconds, float frameRate) {
  if (seconds <= 0) return;
  recent_.push_back(seconds);
  if (recent_.size() > framesRemembered) recent_.pop_front();
  const bool late = seconds * (frameRate > 0 ? frameRate : learntRate()) > 1.4F;
  effort_ = std::clamp(effort_ * (late ? 0.95F : 1.002F), 0.25F, 1.0F);
}

// By the shortest tenth of the frames, since the one after a late frame may be shorter than the display's.
float Pacing::learntRate() const {
  if (recent_.size() < framesToLearnFrom) return slowestHeadsetRate;
  std::vector<float> sorted(recent_.begin(), recent_.end());
  const auto tenth = sorted.begin() + static_cast<std::ptrdiff_t>(sorted.size() / 10);
  std::nth_element(sorted.begin(), tenth, sorted.end());
  return std::max(1 / *tenth, slowestHeadsetRate);
}

}  // namespace pleach
