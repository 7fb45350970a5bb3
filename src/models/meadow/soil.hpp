// A meadow's ground: what covers it, finely, and its moisture, pests and light, coarsely.
#pragma once

#include <cstdint>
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
  // Finds the ground that props and structures take, and the shade that they and tall plants cast. The scene
  // is relative to the meadow, and the shapes are not. Returns whether more ground is taken than before.
  bool survey(const SceneView& scene, std::span<const Beam> beams, const Shapes& shapes, const Stand& stand);

  bool isOpen(Vec2 point) const { return surface[fine.indexAt(point)] == Open; }
  const Plot& at(Vec2 point) const { return plots[coarse.indexAt(point)]; }
  Plot& at(Vec2 point) { return plots[coarse.indexAt(point)]; }

  Raster fine, coarse;
  PagedArray<uint8_t> surface;
  std::vector<Plot> plots;

 private:
  std::vector<float> coverToward(Vec3 toSun, const Shapes& shapes, Point origin, const Stand& stand) const;
  bool takeGround(const SceneView& scene, const Shapes& shapes, Vec3 origin);

  bool surveyed_ = false, anyTaken_ = false;
};

}  // namespace pleach
