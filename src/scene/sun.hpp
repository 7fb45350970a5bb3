#pragma once

#include <cstdint>

#include "language/design.hpp"

namespace pleach {

// The level unit vector at this many degrees clockwise from -z, seen from above.
Vec3 directionOfBearing(double degrees);

// A `sun` block, in the form that a step needs.
class Sun {
 public:
  explicit Sun(const Block& sun);

  Vec3 directionAt(double step) const;  // Toward it.
  double period() const { return period_; }

 private:
  bool overSite_;
  double period_, elevation_, bearing_, latitude_, declination_, hour_, heading_;
};

}  // namespace pleach
