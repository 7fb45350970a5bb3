#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string_view>

#include "language/design.hpp"

namespace pleach {

// Which step the person wants to see. The simulation follows as fast as it can, and reports back.
class Playback {
 public:
  // Plays a newly opened design from the start. It hurries to a link's step and pauses there.
  void begin(const Design& design, std::optional<uint32_t> linkStep);
  void redesign(const Design& design);
  void arrive(uint32_t step, bool stopped);
  void tick(double seconds);

  // At the end, playing on makes the timeline longer.
  void play();
  void pause();
  void seek(uint32_t step);
  void setSpeed(double speed) { speed_ = speed; }

  // Takes play, pause, toggle, restart, step, rewind or fast. Returns false for anything else.
  bool run(std::string_view command);

  uint32_t target() const { return static_cast<uint32_t>(playhead_); }
  uint32_t shown() const { return shown_; }
  // Where an edit takes effect: the target, unless growth has stopped short of it.
  uint32_t now() const { return stopped_ ? std::min(shown_, target()) : target(); }
  uint32_t length() const { return std::max({steps_, lastEvent_, furthest_}); }
  bool playing() const { return playing_; }
  double speed() const { return speed_; }

 private:
  double playhead_ = 0, speed_ = 1;
  uint32_t steps_ = 0, lastEvent_ = 0, furthest_ = 0, shown_ = 0;
  std::optional<uint32_t> linkStep_;
  bool playing_ = false, stopped_ = false;
  // How it came to stand at the design's end, which it follows when that moves: by playing on, or at once.
  enum class AtEnd : uint8_t { No, ByPlaying, ByHand };
  AtEnd atEnd_ = AtEnd::No;
};

}  // namespace pleach
