// What a pointer points at.
#pragma once

#include <optional>

#include "studio/workspace.hpp"

namespace pleach {

// Any input device: a mouse, a finger, a controller, a hand or a gaze. In design units.
struct Pointer {
  Ray ray{};
  float slack = 0;    // The angle by which it may miss.
  bool adds = false;  // What it taps joins the selection.

  float slackAt(float distance) const { return slack * distance; }
};

struct Pick {
  float distance = infinity;
  Vec3 point{0};
  const Block* block = nullptr;  // Null for the ground.
  Vec3 normal = up;

  explicit operator bool() const { return distance < infinity; }
};

// Where a ray comes closest to a segment.
struct Approach {
  float along;  // The ray.
  float gap;
  Vec3 point;  // On the segment.
};
Approach approach(const Ray& ray, Vec3 from, Vec3 to);
std::optional<Vec3> meetPlane(const Ray& ray, Vec3 point, Vec3 normal);

// The ground, sites, and props that it is not to pass.
Pick pickSurface(const Workspace& workspace, const Pointer& pointer, bool (*passes)(const Block&) = nullptr);
Pick pickBlock(const Workspace& workspace, const Pointer& pointer);  // Props, lamps and seeds.
// Of plants and braids, or else of L-systems.
Pick pickWood(const Workspace& workspace, const Pointer& pointer, bool ofFigures = false);

// An agent, or else a trail.
Pick pickSwarm(const Workspace& workspace, const Pointer& pointer);
// The nearest surface, stem or trail. The ground counts only under the design.
Pick pickAnything(const Workspace& workspace, const Pointer& pointer);
// The prop, lamp or seed that a hand at this point touches, or null.
const Block* blockNear(const Workspace& workspace, Vec3 point, float reach);

inline Pick nearer(const Pick& a, const Pick& b) { return b.distance < a.distance ? b : a; }

}  // namespace pleach
