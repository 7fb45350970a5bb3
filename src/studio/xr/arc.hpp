#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "base/vectors.hpp"

namespace pleach {

// The path of something thrown along a ray, down to the floor.
struct Arc {
  std::vector<Vec3> points;

  explicit Arc(const Ray& ray) {
    constexpr float speed = 8;
    constexpr float gravity = 9.8F;
    constexpr int pieces = 20;
    const Vec3 velocity = ray.direction * speed;
    const float flight =
        (velocity.y + std::sqrt(velocity.y * velocity.y + 2 * gravity * std::max(ray.origin.y, 0.0F))) /
        gravity;
    for (int i = 0; i <= pieces; ++i) {
      const float t = flight * static_cast<float>(i) / pieces;
      points.push_back(ray.origin + velocity * t - up * (gravity * t * t / 2));
    }
  }

  Vec3 landing() const { return level(points.back()); }
};

}  // namespace pleach
