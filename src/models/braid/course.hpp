// Where the front of a braid goes: up, or along the volume that it is in, and round what is in the way.
#pragma once

#include <span>

#include "scene/scene_view.hpp"
#include "scene/volume.hpp"

namespace pleach {

// The middle of the agents, with x along the braid's width and y ahead. No padding: it is hashed.
struct Front {
  Vec3 position{0};
  Quat frame{1, 0, 0, 0};

  Vec3 heading() const { return frame * up; }
  // `bend` is the curvature toward its own x and z.
  Front advanced(Vec2 bend, float length) const;
};

// What the front can see. With no volumes, all space is open.
struct Course {
  const SceneView& scene;
  std::span<const Volume> volumes;
  Vec2 halfSize;
  bool round;
  Vec3 toward;

  struct Choice {
    Vec2 bend;
    bool deflects;
  };

  Choice choose(const Front& front) const;
  bool isOpen(Vec3 from, Vec3 to, float margin) const;

 private:
  Vec2 tightest() const;
  Vec3 wantedHeading(const Front& front, float response) const;
  Vec2 wantedBend(const Front& front) const;
  bool isClear(Front front, Vec2 bend, int samplesBent) const;
};

}  // namespace pleach
