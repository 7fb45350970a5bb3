#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>

#include "marker/family.hpp"
#include "marker/pose.hpp"

namespace pleach {

// Finds the sheet's tag in a picture.
class Detector {
 public:
  Detector();

  // `rgba` has its top row first.
  std::optional<Corners> find(std::span<const uint8_t> rgba, int width, int height);

 private:
  TagFamily family_ = sheetTag();
  std::unique_ptr<apriltag_detector_t, decltype(&apriltag_detector_destroy)> detector_{
      apriltag_detector_create(), apriltag_detector_destroy};
};

}  // namespace pleach
