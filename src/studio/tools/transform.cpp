#include "studio/tools/transform.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "language/values.hpp"
#include "models/lsystem/tables.hpp"
#include "models/plant/tables.hpp"
#include "models/swarm/tables.hpp"
#include "scene/props/pole.hpp"
#include "scene/tables.hpp"

namespace pleach {
namespace {

// Thin things get a finer grid, so that they never round to nothing.
std::string times(double length, float factor, double grid) {
  if (factor == 1) return writeNumber(length);
  const double result = length * factor;
  return result > 4 * grid ? rounded(result, grid) : fmt::format("{:.2g}", result);
}

}  // namespace

Point turnOf(Quat rotation) {
  const glm::mat3 m = glm::mat3_cast(rotation);
  const float level = std::hypot(m[2].x, m[2].z);
  const bool locked = level < 1e-3F;
  return glm::degrees(Point(std::atan2(-m[2].y, level),
                            locked ? std::atan2(-m[0].z, m[0].x) : std::atan2(m[2].x, m[2].z),
                            locked ? 0 : std::atan2(m[0].y, m[1].y)));
}

bool hasPlace(const Block& block) { return block.kind->roles.place.has_value(); }

Quat orientationOf(const Block& block) {
  return block.kind->roles.turn ? rotationOfTurn(block.point(*block.kind->roles.turn)) : Quat(1, 0, 0, 0);
}

std::vector<Change> moved(const Block& block, Vec3 offset, double grid) {
  const Point at = block.place();
  const auto part = [&](int axis) {
    return offset[axis] == 0 ? writeNumber(at[axis]) : rounded(at[axis] + offset[axis], grid);
  };
  return {{*block.kind->roles.place, fmt::format("{} {} {}", part(0), part(1), part(2))}};
}

std::vector<Change> turned(const Block& block, Quat rotation, double grid) {
  const Roles& roles = block.kind->roles;
  if (roles.turn) return {{*roles.turn, rounded(turnOf(rotation * orientationOf(block)), 0.1)}};
  if (roles.heading)
    return {{*roles.heading, rounded(rotation * unit(block.point(*roles.heading), up), 0.01)}};
  if (!block.is(lampKind)) return {};
  const Vec3 at = block.point(lampKind.at);
  return {{lampKind.aim, rounded(at + rotation * (block.point(lampKind.aim) - at), grid / 5)}};
}

std::vector<Change> scaled(const Block& block, Vec3 factors, double grid) {
  const float any = factors.x != 1 ? factors.x : factors.y != 1 ? factors.y : factors.z;
  const auto by = [&block](NumberKey key, float factor, double grain) {
    return Change{key, times(block.exact(key), factor, grain)};
  };
  if (const std::optional<Key> size = block.kind->roles.size) {
    const std::vector<double>& sides = block[*size].numbers;
    // Two sides lie along x and z.
    const Vec3 each = sides.size() == 1   ? Vec3(any)
                      : sides.size() == 2 ? Vec3(factors.x, factors.z, 1)
                                          : factors;
    std::string value;
    for (size_t i = 0; i < sides.size(); ++i)
      value += (i == 0 ? "" : " ") + times(sides[i], each[static_cast<int>(i)], grid);
    return {{*size, value}};
  }
  if (block.is(lsystemKind))
    return {by(block.exact(lsystemKind.fit) > 0 ? lsystemKind.fit : lsystemKind.length, any, grid / 50)};
  if (block.is(lampKind))
    return {{lampKind.cone, rounded(std::clamp(block.exact(lampKind.cone) * any, 5.0, 170.0), 1)}};
  if (block.is(plantKind)) return {by(plantKind.scale, any, 0.05)};
  if (block.is(swarmKind))
    return {{swarmKind.spread, times(std::max(block.exact(swarmKind.spread), grid), any, grid)}};
  std::vector<Change> changes;
  if (!block.is(poleKind)) return changes;
  if (factors.y != 1 || factors == Vec3(1)) changes.push_back(by(poleKind.height, factors.y, grid));
  if (factors.x != 1 || factors.z != 1)
    changes.push_back(by(poleKind.radius, factors.x != 1 ? factors.x : factors.z, grid));
  return changes;
}

std::string bodyOfCopy(const Block& block, Vec3 offset, double grid) {
  std::string body = "at " + moved(block, offset, grid)[0].value;
  const std::vector<Property>& properties = block.kind->properties;
  for (size_t i = 0; i < properties.size(); ++i) {
    if ((block.values[i].given || properties[i].inferred) && i != block.kind->roles.place->index)
      body += fmt::format("; {} {}", properties[i].name, writeValue(properties[i], block.values[i]));
  }
  for (size_t i = 0; i < block.rules.size() && block.rulesGiven; ++i)
    body += "; " + writeRule(block.rules[i]);
  for (const std::string& line : block.system.lines) body += "; " + line;
  return body;
}

}  // namespace pleach
