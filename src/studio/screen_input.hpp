#pragma once

#include <cstdint>

#include "base/vectors.hpp"

namespace pleach {

enum class Phase : uint8_t { Press, Move, Release, Cancel };

// A mouse, pen or finger on the canvas.
struct ScreenEvent {
  Phase phase;
  int id;
  Vec2 pixel;
  bool touch = false;
  bool secondary = false;  // Another button than the first, or Shift.
};

}  // namespace pleach
