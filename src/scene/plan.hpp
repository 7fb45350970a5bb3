#pragma once

#include "language/current_blocks.hpp"
#include "scene/stage.hpp"
#include "scene/sun.hpp"

namespace pleach {

// The stage's blocks, read once. It gives the stage at any step until the timeline changes one.
class StagePlan {
 public:
  explicit StagePlan(const CurrentBlocks& blocks);

  // The origin is subtracted before anything is rounded, so a moved scene gives the same bits.
  Stage at(uint32_t step, Point origin = Point(0)) const;

 private:
  struct Prop {
    Point at;
    Solid solid;  // Relative to `at`.
  };
  struct Lamp {
    Light light;
    Point at;
    Vec3 aim;                // Relative to `at`, like the path.
    std::vector<Vec3> path;  // Ends back at the start.
    double pathLength, speed;
    double onFor, offFor, firstOn;

    Light shining(uint32_t step, Point origin) const;
    Vec3 drivenBy(uint32_t step) const;
  };
  struct Wind {
    float strength, bearing, gusts;
    uint64_t seed;

    Vec3 blowing(uint32_t step) const;
  };

  void addLamp(const Block& block, uint16_t index);
  

  std::vector<Prop> props_;
  std::vector<Lamp> lamps_;
  std::vector<std::pair<Light, Sun>> suns_;
  std::vector<Wind> winds_;
};

}  // namespace pleach
