#include "studio/tools/sketch.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "models/braid/tables.hpp"
#include "scene/tables.hpp"
#include "scene/volume.hpp"
#include "studio/tools/transform.hpp"

namespace pleach {
namespace {

// In units of the design's scale.
constexpr float thickness = 0.4F;
constexpr float joiningDistance = 0.2F;
constexpr size_t pointsPerVolume = 6;
constexpr size_t mostSketchPoints = 600;

std::vector<Change> braidAt(const Workspace& workspace, Vec3 at, std::string_view pattern) {
  std::vector<Change> braid{{braidKind.pattern, std::string(pattern)},
                            {braidKind.at, rounded(at, workspace.scale() / 1000)}};
  if (workspace.scale() == 1) return braid;
  braid.push_back({braidKind.radius, fmt::format("{:.3g}", 0.012 * workspace.scale())});
  braid.push_back({braidKind.speed, fmt::format("{:.3g}", 0.005 * workspace.scale())});
  return braid;
}

// Enough that a hand's corners become bends that a braid can take. The ends stay.
std::vector<Vec3> smoothed(std::vector<Vec3> points) {
  for (int pass = 0; pass < 40; ++pass) {
    const std::vector<Vec3> before = points;
    for (size_t i = 1; i + 1 < points.size(); ++i)
      points[i] = (before[i - 1] + 2.0F * before[i] + before[i + 1]) / 4.0F;
  }
  return points;
}

}  // namespace

void Sketch::extend(const Pointer& pointer, float spacing) {
  auto point = meetPlane(pointer.ray, points_[0], normal_);
  if (point) point->y = std::max(point->y, points_[0].y);
  while (point && glm::distance(*point, points_.back()) >= spacing && points_.size() < mostSketchPoints) {
    points_.push_back(points_.back() + unit(*point - points_.back()) * spacing);
  }
}

void Sketch::commit(Workspace& workspace, std::string_view pattern) const {
  if (points_.size() <= pointsPerVolume) {
    workspace.complaint = "hold the button down and draw a longer path, upward from the ground";
    return;
  }
  const std::vector<Vec3> path = smoothed(points_);
  const size_t count = (path.size() - 1) / pointsPerVolume;
  const float width = thickness * workspace.scale();
  const double grain = workspace.scale() / 1000;
  const std::vector<Change> braid = braidAt(workspace, path[0], pattern);
  for (size_t i = 0; i < count; ++i) {
    // Each reaches into the next, so that a bend leaves no wedge open.
    const Vec3 from = path[i * (path.size() - 1) / count];
    const Vec3 to = path[(i + 1) * (path.size() - 1) / count];
    const Vec3 along = unit(to - from, up);
    const Vec3 start = from - along * (i == 0 ? 0.02F : 0.2F) * width;
    const Vec3 end = to + along * (i + 1 == count ? 0 : 0.2F * width);
    workspace.add(volumeKind, "way",
                  {{volumeKind.shape, "cylinder"},
                   {volumeKind.at, rounded((start + end) / 2.0F, grain)},
                   {volumeKind.size, rounded({width, glm::distance(start, end), width}, grain)},
                   {volumeKind.turn, rounded(turnOf(rotationFacing(along, normal_)), 0.1)}},
                  "sketch");
  }
  workspace.add(braidKind, "braid", braid, "sketch");
  workspace.document.endGesture();
}

// In a cylinder or an arc, it starts at the nearer end.
void placeBraid(Workspace& workspace, Vec3 foot, std::string_view pattern) {
  for (const Block* block : workspace.blocks().all(volumeKind)) {
    const Volume volume(*block, Point(0));
    for (const float end : {0.002F, 0.998F}) {
      if (glm::distance(volume.stationAt(end).point, foot) < joiningDistance * workspace.scale())
        foot = volume.stationAt(end).point;
    }
  }
  workspace.add(braidKind, "braid", braidAt(workspace, foot, pattern));
}

void placeVolume(Workspace& workspace, Vec3 foot, std::string_view shape) {
  const bool arc = volumeKind.shape.of(shape) == VolumeShape::Arc;
  const Vec3 size = (arc ? Vec3(2, thickness, thickness) : Vec3(thickness, 1, thickness)) * workspace.scale();
  workspace.add(
      volumeKind, shape,
      {{volumeKind.shape, std::string(shape)},
       {volumeKind.at, rounded(foot + (arc ? Vec3(size.x / 2, 0, 0) : up * (size.y / 2)), workspace.grid())},
       {volumeKind.size, rounded(size, workspace.grid())}});
}

std::vector<Change> movedAmongVolumes(const Workspace& workspace, const Block& volume, Vec3 offset) {
  std::optional<Vec3> best;
  float least = joiningDistance * workspace.scale();
  for (size_t i = 0; i < workspace.blocks().size() && volume.is(volumeKind) && workspace.snapping; ++i) {
    const Block* other = workspace.blocks()[i];
    if (other == nullptr || !other->is(volumeKind) || other->name == volume.name) continue;
    for (const Vec2 ends : {Vec2(0, 0), Vec2(0, 1), Vec2(1, 0), Vec2(1, 1)}) {
      const Vec3 joining =
          Volume(*other, Point(0)).stationAt(ends.x).point - Volume(volume, Point(0)).stationAt(ends.y).point;
      if (glm::distance(joining, offset) < least) best = joining;
      least = std::min(least, glm::distance(joining, offset));
    }
  }
  return moved(volume, best.value_or(offset), best ? workspace.scale() / 1e6 : workspace.grid());
}

}  // namespace pleach
