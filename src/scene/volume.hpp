#pragma once

#include <array>

#include "language/design.hpp"
#include "scene/tables.hpp"

namespace pleach {

// A `volume` block, relative to some origin.
class Volume {
 public:
  using Shape = VolumeShape;

  // A place on its centre line, which for a box runs along its longest side.
  struct Station {
    Vec3 point, tangent, outward;
    float behind, ahead;  // The line's length on either side.
  };

  Volume(const Block& block, Point origin);

  // Its faces count as inside, so that volumes which touch leave no gap.
  bool contains(Vec3 point) const;
  Station stationNear(Vec3 point) const;
  // From 0 at one end to 1 at the other.
  Station stationAt(float share) const;

  Shape shape;
  Vec3 centre, half;
  glm::mat3 axes;

 private:
  float angleOf(Vec3 local) const;

  float sweep_, reach_;
  int longest_;
};

}  // namespace pleach
