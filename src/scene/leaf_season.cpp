#include "scene/leaf_season.hpp"

#include <algorithm>

#include "base/dates.hpp"

namespace pleach {
namespace {

constexpr int unfoldingDays = 24, turningDays = 24, fallingDays = 28, daysInAStage = 4;

int withinYear(int days) { return (days % daysInAYear + daysInAYear) % daysInAYear; }

}  // namespace

LeafSeason::LeafSeason(int out, int fall, bool evergreen)
    : budBreak_(withinYear(out - unfoldingDays / 2)),
      untilFall_(std::min(withinYear(fall - out) + unfoldingDays / 2, daysInAYear - fallingDays)),
      evergreen_(evergreen) {}

int LeafSeason::daysSinceBudBreak(int day) const { return withinYear(day - budBreak_); }

int LeafSeason::growingDays() const { return std::max(untilFall_ - turningDays, 1); }

Foliation LeafSeason::on(int day) const {
  if (evergreen_) return {};
  const int since = daysSinceBudBreak(day) / daysInAStage * daysInAStage + daysInAStage / 2;
  const auto progress = [since](int first, int days) {
    return std::clamp(static_cast<float>(since - first) / static_cast<float>(days), 0.0F, 1.0F);
  };
  return {progress(0, unfoldingDays), 1 - progress(untilFall_ - fallingDays / 2, fallingDays),
          progress(untilFall_ - turningDays - daysInAStage, turningDays)};
}

}  // namespace pleach
