#pragma once

#include <vector>

#include "base/vectors.hpp"
#include "studio/workspace.hpp"

namespace pleach {

// What the camera frames.
struct Subject {
  Bounds bounds;
  std::vector<Vec3> points;    // Enough of it that, with these in view, all of it is.
  Bounds everything = bounds;  // With what may be out of frame, but must not be cut off behind.
};

// Of what has grown: where there is much, an even sample.
std::vector<Vec3> samplePoints(const ShapeMirror& shapes);
// With the props, lamps and volumes. A seedling gets room to grow into.
Subject subjectOf(const Workspace& workspace, std::vector<Vec3> grown, bool overlooked);

}  // namespace pleach
