#include "studio/tools/gizmo.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

#include "models/plant/tables.hpp"
#include "scene/tables.hpp"
#include "studio/scenery/scenery.hpp"
#include "studio/tools/sketch.hpp"
#include "studio/tools/snapping.hpp"
#include "studio/tools/transform.hpp"

namespace pleach {
namespace {

constexpr std::array axisColors{rgb(0xe5484d), rgb(0x46b83a), rgb(0x3a86f0)};
constexpr int ringPieces = 32;
constexpr float snapDegrees = 15;

Vec3 onRing(const glm::mat3& axes, int axis, int piece) {
  const double angle = 2 * math::pi * piece / ringPieces;
  return axes[(axis + 1) % 3] * math::cos(angle) + axes[(axis + 2) % 3] * math::sin(angle);
}

// Each has a handle, unless they are too many to tell apart.
std::vector<Point> pointsOf(const Block& block) {
  constexpr size_t most = 12;
  const std::vector<Point> points =
      block.kind->roles.points ? block.points(*block.kind->roles.points) : std::vector<Point>();
  return points.size() <= most ? points : std::vector<Point>();
}

std::vector<Block> othersOf(const Workspace& workspace) {
  std::vector<Block> others = workspace.placedSelection();
  others.pop_back();
  return others;
}

}  // namespace

std::optional<Gizmo::Frame> Gizmo::frameOf(const Workspace& workspace) const {
  const Block* block = workspace.selected();
  if (block == nullptr || !block->kind->hasPlace()) return {};
  const Vec3 centre = pivotOf(*block);
  return Frame{centre, mode == Mode::Scale ? glm::mat3_cast(orientationOf(*block)) : glm::mat3(1),
               glm::distance(eye_, centre) * angle_};
}

Gizmo::Handle Gizmo::handleAt(const Workspace& workspace, const Pointer& pointer) const {
  const auto frame = frameOf(workspace);
  if (!frame) return None;
  Handle best = None;
  float bestMiss = pointer.slack;
  const auto consider = [&](int handle, Vec3 from, Vec3 to, float bonus) {
    const Approach near = approach(pointer.ray, from, to);
    const float miss = near.gap / std::max(near.along, 1e-9F) - bonus * angle_;
    if (miss >= bestMiss) return;
    bestMiss = miss;
    best = static_cast<Handle>(handle);
  };
  const auto at = [&frame](Vec3 offset) { return frame->centre + offset * frame->size; };
  for (int axis = 0; axis < 3; ++axis) {
    if (mode != Mode::Turn) consider(axis, at(frame->axes[axis] * 0.3F), at(frame->axes[axis]), 0);
    for (int piece = 0; piece < ringPieces && mode == Mode::Turn; ++piece) {
      consider(axis, at(onRing(frame->axes, axis, piece)), at(onRing(frame->axes, axis, piece + 1)), 0);
    }
  }
  if (mode != Mode::Turn) consider(Middle, frame->centre, frame->centre, 0.06F);
  if (workspace.selected()->is(lampKind))
    consider(Aim, workspace.selected()->point(lampKind.aim), workspace.selected()->point(lampKind.aim),
             0.06F);
  const std::vector<Point> points = pointsOf(*workspace.selected());
  for (size_t i = 0; i < points.size() && mode == Mode::Move; ++i)
    consider(FirstPoint + static_cast<int>(i), points[i], points[i], 0.06F);
  return best;
}

// Each handle is dragged in a plane: the one that holds its motion and best faces the pointer.
bool Gizmo::grab(const Workspace& workspace, const Pointer& pointer) {
  const Handle handle = handleAt(workspace, pointer);
  if (handle == None) return false;
  const Frame frame = *frameOf(workspace);
  const Vec3 anchor = handle == Aim          ? workspace.selected()->point(lampKind.aim)
                      : handle >= FirstPoint ? Vec3(pointsOf(*workspace.selected())[handle - FirstPoint])
                                             : frame.centre;
  if (handle == Middle && mode == Mode::Move) {
    grabBody(workspace, pointer, anchor);
    return true;
  }
  Vec3 normal = -pointer.ray.direction;
  if (handle < Middle && mode != Mode::Turn) normal = unit(across(normal, frame.axes[handle]), normal);
  if (handle < Middle && mode == Mode::Turn && std::abs(glm::dot(normal, frame.axes[handle])) > 0.25F)
    normal = frame.axes[handle];
  drag_ = {handle,
           mode,
           *workspace.selected(),
           frame,
           meetPlane(pointer.ray, anchor, normal).value_or(anchor),
           normal,
           pointer.ray,
           false,
           othersOf(workspace)};
  return true;
}

// Seen edge-on, a level plane would send the block to the horizon, so the plane then faces the pointer.
void Gizmo::grabBody(const Workspace& workspace, const Pointer& pointer, Vec3 point) {
  const Vec3 normal = std::abs(pointer.ray.direction.y) > 0.12F ? up : unit(level(-pointer.ray.direction));
  drag_ = {Middle,
           Mode::Move,
           *workspace.selected(),
           *frameOf(workspace),
           meetPlane(pointer.ray, point, normal).value_or(point),
           normal,
           pointer.ray,
           false,
           othersOf(workspace)};
}

// Over a site, a seed goes on whatever is pointed at, and a lamp keeps its height above the floor.
std::vector<Change> Gizmo::slid(const Workspace& workspace, const Pointer& pointer, Vec3 offset) const {
  const Block& block = drag_->block;
  if (workspace.sites().empty() || (!block.is(plantKind) && !block.is(lampKind)))
    return movedAmongVolumes(workspace, block, offset);
  const Vec3 at = block.place();
  const Pick surface = pickSurface(workspace, pointer);
  const bool onWall = isOnSite(surface) && !isFloor(surface.normal);
  if (surface &&
      (block.is(plantKind) || (onWall && landingNear(workspace, block, at, 0.05F * workspace.scale())))) {
    // It may be any of its copies that is held.
    Vec3 held(0);
    for (const Point& copy : block.copyOffsets()) {
      if (glm::distance(at + Vec3(copy), drag_->start) < glm::distance(at + held, drag_->start)) held = copy;
    }
    return {{*block.kind->roles.place,
             written(workspace, onGrid(workspace, surface, metresOffWalls(*block.kind)).point - held)}};
  }
  return moved(block, offset + up * (floorUnder(workspace, at + offset) - floorUnder(workspace, at)),
               workspace.grid());
}

Quat Gizmo::turnFor(const Workspace& workspace, Vec3 offset) const {
  const Drag& drag = *drag_;
  const Vec3 axis = drag.frame.axes[drag.handle];
  const Vec3 from = drag.start - drag.frame.centre;
  const float angle =
      drag.planeNormal == axis
          ? math::atan2(glm::dot(glm::cross(from, from + offset), axis), glm::dot(from, from + offset))
          : glm::dot(offset, glm::cross(axis, drag.planeNormal)) / drag.frame.size;
  const float grain = math::radians(workspace.snapping ? snapDegrees : 1);
  return rotationAbout(axis, std::round(angle / grain) * grain);
}

// They go exactly as far as the leader has, so that what was built together stays together.
void Gizmo::takeOthersAlong(Workspace& workspace, Vec3 offset) const {
  const Drag& drag = *drag_;
  const Block* leader = workspace.find(drag.block.name);
  if (leader == nullptr || drag.mode == Mode::Scale || drag.handle > Middle) return;
  const Vec3 shift = leader->place() - drag.block.place();
  for (const Block& other : drag.others) {
    workspace.set(other.name,
                  drag.mode == Mode::Move
                      ? moved(other, shift, workspace.scale() / 1000.0)
                      : turnedAbout(other, turnFor(workspace, offset), drag.frame.centre, workspace.grid()),
                  "drag");
  }
}

std::vector<Change> Gizmo::changesFor(const Workspace& workspace, const Pointer& pointer, Vec3 point) const {
  const Drag& drag = *drag_;
  const Vec3 offset = clampLength(point - drag.start, 100 * drag.frame.size);
  if (drag.handle >= FirstPoint) {
    std::vector<Point> points = pointsOf(drag.block);
    const Pick fixing = pickFixing(workspace, pointer, wireOffWalls, drag.block.name);
    const bool lands = fixing && (fixing.block != nullptr || point.y < workspace.groundLevel());
    Point& held = points[drag.handle - FirstPoint];
    held = lands ? Point(fixing.point)
                 : glm::round((held + Point(offset)) / workspace.grid()) * workspace.grid();
    return {{*drag.block.kind->roles.points, writtenPoints(points, workspace.scale() / 1000.0)}};
  }
  if (drag.handle == Aim) {
    const Pick surface = pickSurface(workspace, pointer);
    const bool lands = surface && (surface.block != nullptr || point.y < workspace.groundLevel());
    return {{lampKind.aim,
             rounded(lands ? surface.point : drag.block.point(lampKind.aim) + offset, workspace.grid())}};
  }
  if (drag.handle == Middle && drag.mode == Mode::Move) return slid(workspace, pointer, level(offset));
  if (drag.handle == Middle) {
    const Vec3 right = unit(glm::cross(up, drag.planeNormal));
    return scaled(drag.block, Vec3(std::exp2(glm::dot(offset, right + up) / drag.frame.size)),
                  workspace.grid());
  }
  const Vec3 axis = drag.frame.axes[drag.handle];
  if (drag.mode == Mode::Move) return movedAmongVolumes(workspace, drag.block, axis * glm::dot(offset, axis));
  if (drag.mode == Mode::Scale) {
    Vec3 factors(1);
    factors[drag.handle] = std::max(1 + glm::dot(offset, axis) / drag.frame.size, 0.05F);
    return scaled(drag.block, factors, workspace.grid());
  }
  return turned(drag.block, turnFor(workspace, offset), workspace.grid());
}

void Gizmo::drag(Workspace& workspace, const Pointer& pointer) {
  if (!drag_) return;
  // A press that only trembles is a tap, and edits nothing.
  const float strayed =
      glm::distance(pointer.ray.at(1), drag_->ray.at(1) + pointer.ray.origin - drag_->ray.origin) +
      glm::distance(pointer.ray.origin, drag_->ray.origin) * angle_ / drag_->frame.size;
  drag_->begun = drag_->begun || strayed > pointer.slack / 2;
  const auto point = meetPlane(pointer.ray, drag_->start, drag_->planeNormal);
  if (drag_->begun && point &&
      workspace.set(drag_->block.name, changesFor(workspace, pointer, *point), "drag"))
    takeOthersAlong(workspace, clampLength(*point - drag_->start, 100 * drag_->frame.size));
}

Dimension Gizmo::reading(const Workspace& workspace) const {
  const Block* now = drag_ ? workspace.find(drag_->block.name) : nullptr;
  return now != nullptr ? Dimension{pivotOf(*now), changeInMetres(drag_->block, *now, workspace)}
                        : Dimension();
}

void Gizmo::draw(const Workspace& workspace, Drawing& overlay) const {
  const auto frame = frameOf(workspace);
  if (!frame) return;
  const auto [centre, axes, size] = *frame;
  const auto colorOf = [this](int handle, Color usual) {
    return handle == (drag_ ? drag_->handle : hovered_) ? rgb(0xffe14d) : usual;
  };
  const Quat rotation = glm::quat_cast(axes);
  for (int axis = 0; axis < 3; ++axis) {
    const Color color = colorOf(axis, axisColors[axis]);
    const Vec3 end = centre + axes[axis] * size;
    if (mode == Mode::Move) overlay.arrow(centre, end, 0.022F * size, color);
    if (mode == Mode::Turn) overlay.ring(centre, axes[axis], size, color);
    if (mode == Mode::Scale) overlay.rod(centre, end, 0.02F * size, color);
    if (mode == Mode::Scale) overlay.add(Mesh::Box, end, Vec3(0.07F * size), rotation, color);
  }
  if (mode != Mode::Turn) overlay.ball(centre, 0.08F * size, colorOf(Middle, rgb(0xffffff)));
  const std::vector<Point> points = pointsOf(*workspace.selected());
  for (size_t i = 0; i < points.size() && mode == Mode::Move; ++i)
    overlay.ball(points[i], 0.06F * glm::distance(eye_, Vec3(points[i])) * angle_,
                 colorOf(FirstPoint + static_cast<int>(i), highlight));
  if (!workspace.selected()->is(lampKind)) return;
  const Vec3 aim = workspace.selected()->point(lampKind.aim);
  const float aimSize = glm::distance(eye_, aim) * angle_;
  overlay.rod(centre, aim, 0.007F * size, highlight);
  overlay.ball(aim, 0.07F * aimSize, colorOf(Aim, highlight));
  overlay.ring(aim, unit(eye_ - aim, up), 0.16F * aimSize, colorOf(Aim, highlight));
}

}  // namespace pleach
