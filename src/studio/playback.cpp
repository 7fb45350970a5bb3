#include "studio/playback.hpp"

#include <string_view>

#include "base/limits.hpp"

namespace pleach {
namespace {

constexpr double slowestRate = 30;  // Steps a second.
constexpr double longestPlay = 16;  // Seconds.
constexpr double longestArrival = 5;
constexpr double longestLead = 0.25;

}  // namespace

void Playback::begin(const Design& design, std::optional<uint32_t> linkStep) {
  const double speed = speed_;
  *this = Playback();
  speed_ = speed;
  redesign(design);
  linkStep_ = linkStep;
  furthest_ = linkStep.value_or(0);
  playing_ = true;
}

void Playback::redesign(const Design& design) {
  if (atEnd_ != AtEnd::No && design.steps() != steps_) {
    playing_ = atEnd_ == AtEnd::ByPlaying && design.steps() > target();
    if (!playing_) playhead_ = design.steps();
  }
  steps_ = design.steps();
  lastEvent_ = design.events.empty() ? 0 : design.events.back().step;
}

void Playback::arrive(uint32_t step, bool stopped) {
  shown_ = step;
  stopped_ = stopped;
  if (stopped) playing_ = false;
}

void Playback::tick(double seconds) {
  if (!playing_) return;
  const uint32_t end = linkStep_.value_or(target() < steps_ || steps_ == 0 ? steps_ : length());
  const double rate = speed_ * std::max(slowestRate, linkStep_ ? end / longestArrival : steps_ / longestPlay);
  // The playhead waits for a slow simulation, so that pausing stops what is seen.
  const double lead = shown_ + std::max(2.0, rate * std::max(longestLead, seconds));
  playhead_ = std::max(playhead_, std::min({playhead_ + seconds * rate, lead, static_cast<double>(end)}));
  if (target() < end) return;
  playing_ = false;
  atEnd_ = end == steps_ ? AtEnd::ByPlaying : AtEnd::No;
  linkStep_.reset();
}

void Playback::play() {
  if (stopped_ && target() >= shown_) seek(0);
  if (target() >= length()) furthest_ = std::min(target() + std::max(steps_ / 2, 60U), limits::steps);
  playing_ = true;
  atEnd_ = AtEnd::No;
}

bool Playback::run(std::string_view command) {
  if (command == "pause" || (command == "toggle" && playing_)) {
    pause();
  } else if (command == "step" || command == "rewind") {
    seek(command == "step" ? now() + 1 : now() - std::min(now(), length() / 10 + 1));
  } else if (command == "play" || command == "toggle" || command == "restart" || command == "fast") {
    if (command == "restart") seek(0);
    if (command == "fast") speed_ = speed_ > 1 ? 1 : 4;
    play();
  } else {
    return false;
  }
  return true;
}

void Playback::pause() {
  playing_ = false;
  atEnd_ = steps_ != 0 && target() == steps_ ? AtEnd::ByHand : AtEnd::No;
  linkStep_.reset();
}

void Playback::seek(uint32_t step) {
  playhead_ = std::min(step, limits::steps);
  pause();
  furthest_ = target() > length() ? target() : furthest_;
}

}  // namespace pleach
