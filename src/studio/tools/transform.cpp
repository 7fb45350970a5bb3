#include "studio/tools/transform.hpp"

#include <fmt/core.h>

#include "language/values.hpp"

namespace pleach {
namespace {

bool hasTurn(const Block& block) { return tableOf(block.kind).find("turn").has_value(); }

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

bool hasPlace(const Block& block) { return tableOf(block.kind).find("at").has_value(); }

Quat orientationOf(const Block& block) {
  return hasTurn(block) ? rotationOfTurn(block.point("turn")) : Quat(1, 0, 0, 0);
}

std::vector<Change> moved(const Block& block, Vec3 offset, double grid) {
  const Point at = block.exactPoint("at");
  const auto part = [&](int axis) {
    return offset[axis] == 0 ? writeNumber(at[axis]) : rounded(at[axis] + offset[axis], grid);
  };
  return {{"at", fmt::format("{} {} {}", part(0), part(1), part(2))}};
}

std::vector<Change> turned(const Block& block, Quat rotation, double grid) {
  if (hasTurn(block)) return {{"turn", rounded(turnOf(rotation * orientationOf(block)), 0.1)}};
  if (block.kind == Kind::Plant || block.kind == Kind::Braid)
    return {{"toward", rounded(rotation * unit(block.point("toward"), up), 0.01)}};
  if (block.kind != Kind::Lamp) return {};
  return {
      {"aim", rounded(block.point("at") + rotation * (block.point("aim") - block.point("at")), grid / 5)}};
}

std::vector<Change> scaled(const Block& block, Vec3 factors, double grid) {
  const float any = factors.x != 1 ? factors.x : factors.y != 1 ? factors.y : factors.z;
  const auto now = [&block](const char* property, size_t part = 0) { return block[property].numbers[part]; };
  switch (block.kind) {
    case Kind::Breeder:
    case Kind::Braid:
      return {{"radius", times(now("radius"), any, grid)}};
    case Kind::Volume:
    case Kind::Panel:
      return {{"size",
               fmt::format("{} {} {}", times(now("size", 0), factors.x, grid),
                           times(now("size", 1), factors.y, grid), times(now("size", 2), factors.z, grid))}};
    case Kind::Pole: {
      std::vector<Change> changes;
      if (factors.y != 1 || factors == Vec3(1))
        changes.push_back({"height", times(now("height"), factors.y, grid)});
      if (factors.x != 1 || factors.z != 1)
        changes.push_back({"radius", times(now("radius"), factors.x != 1 ? factors.x : factors.z, grid)});
      return changes;
    }
    case Kind::Meadow:
      return {
          {"size", times(now("size", 0), factors.x, grid) + " " + times(now("size", 1), factors.z, grid)}};
    case Kind::LSystem: {
      const char* size = now("fit") > 0 ? "fit" : "length";
      return {{size, times(now(size), any, grid / 50)}};
    }
    case Kind::Lamp:
      return {{"cone", rounded(std::clamp(now("cone") * any, 5.0, 170.0), 1)}};
    case Kind::Plant:
      return {{"scale", times(now("scale"), any, 0.05)}};
    default:
      return {{"spread", times(std::max(now("spread"), grid), any, grid)}};
  }
}

std::string bodyOfCopy(const Block& block, Vec3 offset, double grid) {
  std::string body = "at " + moved(block, offset, grid)[0].value;
  const std::vector<Property>& properties = tableOf(block.kind).properties;
  for (size_t i = 0; i < properties.size(); ++i) {
    const bool needed =
        block.values[i].given || (block.kind == Kind::Swarm && properties[i].type == Type::Word);
    if (needed && properties[i].name != "at")
      body += fmt::format("; {} {}", properties[i].name, writeValue(properties[i], block.values[i]));
  }
  for (size_t i = 0; i < block.rules.size() && block.rulesGiven; ++i)
    body += "; " + writeRule(block.rules[i]);
  for (const std::string& line : block.system.lines) body += "; " + line;
  return body;
}

}  // namespace pleach
