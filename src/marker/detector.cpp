#include "marker/detector.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace pleach {

Detector::Detector() { apriltag_detector_add_family_bits(detector_.get(), family_.get(), 2); }

// Half the resolution is four times as fast, and finds all but a distant tag.
std::optional<Corners> Detector::find(std::span<const uint8_t> rgba, int width, int height) {
  std::vector<uint8_t> grey(static_cast<size_t>(width * height));
  if (rgba.size() != 4 * grey.size() || std::min(width, height) < 16) return {};
  for (size_t i = 0; i < grey.size(); ++i)
    grey[i] = (rgba[4 * i] + 2 * rgba[4 * i + 1] + rgba[4 * i + 2]) / 4;
  image_u8_t image{width, height, width, grey.data()};
  std::optional<Corners> corners;
  for (const float decimation : {2.0F, 1.0F}) {
    detector_->quad_decimate = decimation;
    zarray_t* found = apriltag_detector_detect(detector_.get(), &image);
    if (zarray_size(found) > 0) {
      apriltag_detection_t* tag = nullptr;
      zarray_get(found, 0, &tag);
      corners.emplace();
      for (size_t i = 0; i < 4; ++i) (*corners)[i] = {tag->p[i][0], tag->p[i][1]};
    }
    apriltag_detections_destroy(found);
    if (corners) break;
  }
  return corners;
}

}  // namespace pleach
