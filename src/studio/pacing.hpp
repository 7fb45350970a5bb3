#pragma once

#include <deque>

namespace pleach {

// Detail gives way while frames run late, and comes back when they do not.
class Pacing {
 public:
  // A frame has taken this long. `frameRate` is the display's, or 0 for a headset that does not say.
  void count(float seconds, float frameRate);

  // From 1 down to 0.25.
  float effort() const { return effort_; }

 private:
  float learntRate() const;

  std::deque<float> recent_;  // Seconds.
  float effort_ = 1;
};

}  // namespace pleach
