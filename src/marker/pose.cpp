#include "marker/pose.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "marker/layout.hpp"

namespace pleach {
namespace {

constexpr double halfSide = sheet::tagSide / 2;
constexpr std::array<Point, 4> tagCorners{
    {{-halfSide, 0, halfSide}, {halfSide, 0, halfSide}, {halfSide, 0, -halfSide}, {-halfSide, 0, -halfSide}}};

// Opposite corners of a parallelogram have the same sum, which fixes the four depths up to scale.
TagPose firstGuess(const Corners& corners, const Lens& lens) {
  std::array<Point, 4> rays{};
  for (size_t i = 0; i < 4; ++i)
    rays[i] = Point((corners[i] - lens.centre) * glm::dvec2(1, -1) / lens.focal, -1);
  const Point depths = glm::inverse(glm::dmat3(rays[0], -rays[1], rays[2])) * rays[3];
  const Point x = rays[1] * depths.y - rays[0] * depths.x;
  const Point z = rays[0] * depths.x - rays[3];
  const Point y = glm::normalize(glm::cross(z, x));
  const double scale = sheet::tagSide / std::min(glm::length(x), glm::length(z));
  return {glm::quat_cast(glm::dmat3(glm::normalize(x), y, glm::cross(glm::normalize(x), y))),
          (rays[1] * depths.y + rays[3]) * (scale / 2)};
}

// Six equations, each with its right-hand side last. They are positive definite, so need no pivoting.
std::array<double, 6> solve(std::array<std::array<double, 7>, 6> rows) {
  for (size_t i = 0; i < 6; ++i) {
    for (size_t j = 0; j < 6; ++j) {
      const double share = j == i ? 0 : rows[j][i] / rows[i][i];
      for (size_t k = i; k < 7; ++k) rows[j][k] -= share * rows[i][k];
    }
  }
  std::array<double, 6> answer{};
  for (size_t i = 0; i < 6; ++i) answer[i] = rows[i][6] / rows[i][i];
  return answer;
}

double errorOf(const TagPose& pose, const Corners& corners, const Lens& lens) {
  double error = 0;
  for (size_t i = 0; i < 4; ++i) {
    const glm::dvec2 miss = corners[i] - lens.project(pose.rotation * tagCorners[i] + pose.position);
    error += glm::dot(miss, miss);
  }
  return std::isfinite(error) && pose.position.z < 0 ? error : 1e30;
}

TagPose improved(const TagPose& pose, const Corners& corners, const Lens& lens, double damping) {
  std::array<std::array<double, 7>, 6> normal{};
  for (size_t i = 0; i < 4; ++i) {
    const Point arm = pose.rotation * tagCorners[i];
    const Point p = arm + pose.position;
    const glm::dvec2 miss = corners[i] - lens.project(p);
    for (int axis = 0; axis < 2; ++axis) {
      const Point byMove =
          (axis == 0 ? Point(-1, 0, p.x / p.z) : Point(0, 1, -p.y / p.z)) * (lens.focal / p.z);
      const Point byTurn = glm::cross(arm, byMove);
      const std::array<double, 7> row{byTurn.x, byTurn.y, byTurn.z, byMove.x, byMove.y, byMove.z, miss[axis]};
      for (size_t j = 0; j < 6; ++j) {
        for (size_t k = 0; k < 7; ++k) normal[j][k] += row[j] * row[k] * (j == k ? 1 + damping : 1);
      }
    }
  }
  const std::array<double, 6> step = solve(normal);
  TagPose next{glm::normalize(glm::dquat(2, step[0], step[1], step[2]) * pose.rotation),
               pose.position + Point(step[3], step[4], step[5])};
  next.error = errorOf(next, corners, lens);
  return next;
}

// Levenberg-Marquardt on the corners' misses.
TagPose refined(TagPose pose, const Corners& corners, const Lens& lens) {
  pose.error = errorOf(pose, corners, lens);
  double damping = 1e-3;
  for (int round = 0; round < 16; ++round) {
    const TagPose next = improved(pose, corners, lens, damping);
    damping *= next.error < pose.error ? 0.3 : 10;
    if (next.error < pose.error) pose = next;
  }
  return pose;
}

}  // namespace

std::array<TagPose, 2> posesFrom(const Corners& corners, const Lens& lens) {
  const TagPose first = refined(firstGuess(corners, lens), corners, lens);
  // Its twin has the normal mirrored in the line of sight.
  const Point sight = glm::normalize(-first.position);
  const Point normal = first.rotation * Point(0, 1, 0);
  const glm::dquat mirror(glm::dot(normal, sight), glm::cross(normal, sight));
  const TagPose twin = refined({mirror * first.rotation, first.position}, corners, lens);
  return first.error <= twin.error ? std::array{first, twin} : std::array{twin, first};
}

}  // namespace pleach
