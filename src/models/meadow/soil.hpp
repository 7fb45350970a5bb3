// A meadow's ground: what covers it, finely, and its moisture, pests and light, coarsely.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "base/random.hpp"
#include "models/meadow/stand.hpp"
#include "scene/daylight.hpp"
#include "scene/scene_view.hpp"
#include "shapes/shapes.hpp"

namespace pleach {

class Soil {
 public:
  enum Surface : uint8_t { Open = 0, Paved = 1, Taken = 2 };
  struct Plot {
    float moisture = 1, pests = 0, light = 1;
    int32_t sprayedUntil = 0;
  };

  explicit Soil(Vec2 size);

  // One day of drying, rain and pests.
  void weather(const Block& meadow, int32_t now, Random& random);
  // The sun's part of each plot's light. If it `lags`, the soil takes a while to follow.
  void light(std::span<const float> sunlight, bool lags);
  // Finds the ground that the scene's solids take, and the segments of `stems`. Returns whether that is more
  // than before.
  bool takeGround(const SceneView& scene, const Shapes& stems);

  bool isOpen(Vec2 point) const { return surface[fine.indexAt(point)] == Open; }
  const Plot& at(Vec2 point) const { return plots[coarse.indexAt(point)]; }
  Plot& at(Vec2 point) { return plots[coarse.indexAt(point)]; }

  Raster fine, coarse;
  PagedArray<uint8_t> surface;
  std::vector<Plot> plots;

 private:
  // Finding it asks of every cell, so it is kept for as long as the sites stand still.
  struct UnderSites {
    std::vector<PlacedSite> sites;
    Point origin;
    std::vector<size_t> cells;
  };

  const std::vector<size_t>& cellsUnderSites(const SceneView& scene);

  std::shared_ptr<const UnderSites> underSites_;
  bool surveyed_ = false, anyTaken_ = false;
};

}  // namespace pleach
