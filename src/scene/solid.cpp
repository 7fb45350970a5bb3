#include "scene/solid.hpp"

#include <algorithm>
#include <cmath>

#include "base/assert.hpp"

namespace pleach {
namespace {

float signOf(float x) { return x < 0 ? -1.0F : 1.0F; }

// The part of a move that is inside all the slabs and the tube seen so far.
struct Passage {
  double enter = -1, leave = 1;
  Vec3 normal{0};

  void narrow(double in, double out, Vec3 entryNormal) {
    if (in > enter) normal = entryNormal;
    enter = std::max(enter, in);
    leave = std::min(leave, out);
  }

  void slab(int axis, Vec3 from, Vec3 move, float half) {
    Vec3 outward(0);
    outward[axis] = -signOf(move[axis]);
    if (move[axis] != 0) {
      const double face = outward[axis] * half;
      narrow((face - from[axis]) / move[axis], (-face - from[axis]) / move[axis], outward);
    } else if (std::abs(from[axis]) > half) {
      leave = -2;
    }
  }

  void tube(Vec3 from, Vec3 move, double radius) {
    const glm::dvec2 start(from.x, from.z);
    const glm::dvec2 along(move.x, move.z);
    const double a = glm::dot(along, along);
    const double b = glm::dot(start, along);
    const double c = glm::dot(start, start) - radius * radius;
    if (a == 0 ? c > 0 : b * b < a * c) {
      leave = -2;
    } else if (a != 0) {
      const double root = std::sqrt(b * b - a * c);
      const double in = (-b - root) / a;
      narrow(in, (-b + root) / a, unit(level(from + move * static_cast<float>(in)), {1, 0, 0}));
    }
  }
};

}  // namespace

Solid::Solid(Form form, Vec3 centre, Vec3 half, const glm::mat3& axes)
    : form(form),
      centre(centre),
      half(half),
      axes(axes),
      reach(form == Form::Capsule
                ? glm::abs(axes[1]) * half.y + half.x
                : glm::abs(axes[0]) * half.x + glm::abs(axes[1]) * half.y + glm::abs(axes[2]) * half.z) {}

Solid Solid::capsule(Vec3 from, Vec3 to, float radius, Vec3 offset) {
  const Vec3 axis = unit(to - from, up);
  const Vec3 side = perpendicular(axis);
  return {Form::Capsule,
          (from + to) / 2.0F + offset,
          {radius, glm::distance(from, to) / 2, radius},
          glm::mat3(side, axis, glm::cross(side, axis))};
}

Solid Solid::face(Vec3 point, Vec3 normal) {
  const Vec3 side = perpendicular(normal);
  return {Form::Face, point, Vec3(0), glm::mat3(side, normal, glm::cross(side, normal))};
}

// The face that the point is furthest outside of, or least inside. What is inside never leaves by
// an underside that is no nearer than a side: a seed at a pole's foot comes out beside it.
Surface Solid::deepestFace(Vec3 local, float margin) const {
  if (form == Form::Capsule) {
    const Vec3 outward = local - up * std::clamp(local.y, -half.y, half.y);
    return {glm::length(outward) - half.x - margin, unit(outward, {1, 0, 0})};
  }
  const Vec3 beyond = glm::abs(local) - half - margin;
  Surface side = beyond.x > beyond.z ? Surface{beyond.x, {signOf(local.x), 0, 0}}
                                     : Surface{beyond.z, {0, 0, signOf(local.z)}};
  if (round()) side = {glm::length(level(local)) - half.x - margin, unit(level(local), {1, 0, 0})};
  const bool buried = local.y < 0 && beyond.y <= -margin * 0.75F && half.y > std::min(half.x, half.z);
  return beyond.y > side.distance && !buried ? Surface{beyond.y, {0, signOf(local.y), 0}} : side;
}

std::optional<Hit> Solid::hit(Vec3 from, Vec3 move, float margin) const {
  PLEACH_ASSERT(form != Form::Face);
  const Bounds swept{glm::min(from, from + move) - 2 * margin, glm::max(from, from + move) + 2 * margin};
  if (!bounds().overlaps(swept)) return {};
  const Vec3 start = toLocal(from - centre);
  const Vec3 along = toLocal(move);
  if (const Surface face = deepestFace(start, margin); face.distance <= 0) {
    if (glm::dot(along, face.normal) >= 0) return {};
    return Hit{0, axes * face.normal};
  }
  if (form == Form::Capsule) return hitCapsule(start, along, margin);
  Passage passage;
  passage.slab(1, start, along, half.y + margin);
  if (round()) {
    passage.tube(start, along, half.x + margin);
  } else {
    for (const int axis : {0, 2}) passage.slab(axis, start, along, half[axis] + margin);
  }
  if (passage.enter > passage.leave || passage.leave <= 0 || passage.normal == Vec3(0)) return {};
  return Hit{static_cast<float>(std::max(passage.enter, 0.0)), axes * passage.normal};
}

// From outside. Its tube is met between the ends, or else the ball at the end that the move passes.
std::optional<Hit> Solid::hitCapsule(Vec3 start, Vec3 along, float margin) const {
  const double radius = half.x + margin;
  Passage tube;
  tube.tube(start, along, radius);
  if (tube.enter > tube.leave || tube.leave <= 0) return {};
  double share = std::max(tube.enter, 0.0);
  if (const double height = start.y + share * along.y; std::abs(height) > half.y) {
    const Point offset = Point(start) - Point(0, height < 0 ? -half.y : half.y, 0);
    const double a = glm::dot(Point(along), Point(along));
    const double b = glm::dot(offset, Point(along));
    const double square = b * b - a * (glm::dot(offset, offset) - radius * radius);
    if (b >= 0 || square < 0) return {};
    share = std::max((-b - std::sqrt(square)) / a, 0.0);
  }
  if (share > 1) return {};
  return Hit{static_cast<float>(share),
             axes * deepestFace(start + along * static_cast<float>(share), 0).normal};
}

Surface Solid::surfaceNear(Vec3 point) const {
  if (form == Form::Face) return {glm::dot(point - centre, axes[1]), axes[1]};
  const Vec3 local = toLocal(point - centre);
  Vec3 nearest = glm::clamp(local, -half, half);
  if (round()) nearest = clampLength(level(local), half.x) + up * nearest.y;
  const Surface face = deepestFace(local, 0);
  if (face.distance <= 0 || form == Form::Capsule) return {face.distance, axes * face.normal};
  return {glm::distance(local, nearest), axes * unit(local - nearest, face.normal)};
}

Vec3 Solid::wayRound(Vec3 point, Vec3 normal) const {
  if (form == Form::Face) return Vec3(0);
  const Vec3 local = toLocal(point - centre);
  if (round() && std::abs(glm::dot(normal, axes[1])) > 0.9F)
    return unit(level(axes * level(local)), {1, 0, 0});
  if (round()) return unit(level(glm::cross(axes[1], normal)), {1, 0, 0});
  Vec3 way(1, 0, 0);
  float shortest = infinity;
  for (int axis = 0; axis < 3; ++axis) {
    const float levelness = glm::length(level(axes[axis]));
    if (std::abs(glm::dot(axes[axis], normal)) > 0.9F || levelness < 0.3F) continue;
    const float distance = (half[axis] - std::abs(local[axis])) / levelness;
    if (distance >= shortest) continue;
    shortest = distance;
    way = level(axes[axis]) * (signOf(local[axis]) / levelness);
  }
  return way;
}

}  // namespace pleach
