#pragma once

#include <cstdint>

#include "language/design.hpp"
#include "scene/sun_path.hpp"

namespace pleach {

// Whether a `sun` block says where it stands or how it moves. If not, under the calendar it is the real sun.
bool hasOwnCourse(const Block& sun);

// A `sun` block with its own course, in the form that a step needs.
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
