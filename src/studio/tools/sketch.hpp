// Volumes by hand: drawing a chain of them, and snapping them end to end.
#pragma once

#include <string_view>
#include <vector>

#include "studio/tools/picking.hpp"

namespace pleach {

// A path being drawn on the upright plane through where it began, facing the person.
class Sketch {
 public:
  Sketch(Vec3 start, Vec3 viewer) : normal_(unit(level(viewer - start), {0, 0, 1})), points_{start} {}

  void extend(const Pointer& pointer, float spacing);
  // Adds a chain of cylinders along the smoothed path, and a braid at its start, as one undo.
  void commit(Workspace& workspace, std::string_view pattern) const;
  const std::vector<Vec3>& points() const { return points_; }

 private:
  Vec3 normal_;
  std::vector<Vec3> points_;
};

void placeBraid(Workspace& workspace, Vec3 foot, std::string_view pattern);
void placeVolume(Workspace& workspace, Vec3 foot, std::string_view shape);

// As moved(), but a volume whose end comes close to another's joins it there.
std::vector<Change> movedAmongVolumes(const Workspace& workspace, const Block& volume, Vec3 offset);

}  // namespace pleach
