#pragma once

#include <cmath>
#include <cstdint>
#include <optional>

#include "language/design.hpp"
#include "shapes/shapes.hpp"

namespace pleach {

// A `plant` block, in the form that a step needs. Lengths are scaled, and angles are in radians.
struct PlantTraits {
  float speed, phototropism, gravitropism, wander, twining, creeping, hang;
  Vec3 toward;
  uint32_t life, trunk, sideLife;
  float branching, angle, spread, vigor;
  float bending, lignify, radius, thickening;
  Color color, shootColor, leafColor, flowerColor;
  std::optional<Layer> leaf;
  float leafSize, bare;
  uint32_t leafEvery;
  bool estimatesShade;

  explicit PlantTraits(const Block& plant);

  // How far a stem's centre line keeps from props.
  float clearance() const { return 2.5F * radius; }

  // The pipe model: a stem's cross-section grows with the wood that it supplies, here counted in
  // steps of growth.
  float radiusFor(float bandwidth) const { return radius * std::sqrt(1 + 0.02F * thickening * bandwidth); }
};

}  // namespace pleach
