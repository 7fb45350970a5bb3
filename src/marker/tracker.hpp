#pragma once

#include <array>
#include <optional>

#include "marker/pose.hpp"

namespace pleach {

// Turns the corners found in successive frames into a steady pose.
class Tracker {
 public:
  struct Sighting {
    TagPose pose;
    Lens lens;
  };

  // With no `known` lens, the focal length is estimated from all that has been seen.
  Sighting follow(Corners corners, glm::dvec2 pictureSize, const std::optional<Lens>& known);

 private:
  double estimateFocal(const Corners& corners, glm::dvec2 pictureSize);

  Corners last_{};
  std::optional<TagPose> lastPose_;
  double doubt_ = 0;
  int leapsRefused_ = 0;
  std::array<double, 25> misfits_{};  // One for each focal length tried.
};

}  // namespace pleach
