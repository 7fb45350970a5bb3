#include "scene/site/triangle.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace pleach {
namespace {

Point closestOnEdge(Point from, Point to, Point point) {
  const Point run = to - from;
  return from + run * std::clamp(glm::dot(point - from, run) / glm::dot(run, run), 0.0, 1.0);
}

// Not of unit length.
Point normalOf(const TriangleCorners& c) { return glm::cross(c[1] - c[0], c[2] - c[0]); }

// In its plane, away from it across one edge.
Point outwardOf(const TriangleCorners& c, size_t edge, Point normal) {
  return glm::cross(c[(edge + 1) % 3] - c[edge], normal);
}

bool liesOver(const TriangleCorners& c, Point normal, Point point) {
  for (size_t edge = 0; edge < 3; ++edge) {
    if (glm::dot(outwardOf(c, edge, normal), point - c[edge]) > 0) return false;
  }
  return true;
}

// Whether a stretch keeps further than `radius` beyond one of the edges.
bool passesBy(const TriangleCorners& c, Point unitNormal, Point from, Point to, double radius) {
  for (size_t edge = 0; edge < 3; ++edge) {
    const Point outward = outwardOf(c, edge, unitNormal);
    const double beyond = std::min(glm::dot(outward, from - c[edge]), glm::dot(outward, to - c[edge]));
    if (beyond > 0 && beyond * beyond > radius * radius * glm::dot(outward, outward)) return true;
  }
  return false;
}

// The share of a move from `offset` at which it comes within `radius` of zero; above 1 if it never does. It
// is worked out from the closest approach, which keeps its precision for a small ball far off.
double entryInto(Point offset, Point move, double radius) {
  const double squared = glm::dot(move, move);
  const double closest = squared > 0 ? -glm::dot(offset, move) / squared : 0;
  const Point miss = offset + move * closest;
  const double room = radius * radius - glm::dot(miss, miss);
  return closest <= 0 || room < 0 ? 2 : std::max(closest - std::sqrt(room / squared), 0.0);
}

// The first of its corners' balls and its edges' tubes.
double entryIntoRim(const TriangleCorners& c, Point from, Point move, double radius) {
  double first = 2;
  for (size_t edge = 0; edge < 3; ++edge) {
    const Point offset = from - c[edge];
    const Point run = c[(edge + 1) % 3] - c[edge];
    const auto along = [&run](Point v) { return glm::dot(v, run) / glm::dot(run, run); };
    const double share = entryInto(offset - run * along(offset), move - run * along(move), radius);
    if (const double where = along(offset + move * share); where >= 0 && where <= 1)
      first = std::min(first, share);
    first = std::min(first, entryInto(offset, move, radius));
  }
  return first;
}

}  // namespace

double skinOf(const TriangleCorners& c) {
  const Point furthest = glm::max(glm::abs(c[0]), glm::max(glm::abs(c[1]), glm::abs(c[2])));
  return 5e-7 * std::max({furthest.x, furthest.y, furthest.z});
}

Point closestPoint(const TriangleCorners& c, Point point) {
  const Point normal = normalOf(c);
  if (liesOver(c, normal, point))
    return point - normal * (glm::dot(point - c[0], normal) / glm::dot(normal, normal));
  Point closest = c[0];
  for (size_t edge = 0; edge < 3; ++edge) {
    const Point other = closestOnEdge(c[edge], c[(edge + 1) % 3], point);
    if (glm::dot(other - point, other - point) < glm::dot(closest - point, closest - point)) closest = other;
  }
  return closest;
}

std::optional<Contact> sweep(const TriangleCorners& c, Point from, Point move, double radius, Point upward) {
  const double skin = skinOf(c);
  radius = std::max(radius, skin);
  const Point wound = glm::normalize(normalOf(c));
  const double signedHeight = glm::dot(from - c[0], wound);
  const bool inPlane = std::abs(signedHeight) < skin / 2;
  const double slope = glm::dot(wound, upward);
  const Point normal = (inPlane ? slope : signedHeight) < 0 ? -wound : wound;
  const double height = inPlane ? 0 : std::abs(signedHeight);
  const double descent = -glm::dot(move, normal);
  // What keeps off its plane cannot cross it. So the edges within a flat wall trip nothing that slides along.
  if (descent <= 0 ? height > radius / 4 : height - radius > descent) return {};
  const double enter = descent > 0 ? std::max((height - radius) / descent, 0.0) : 0;
  const double leave = descent > 0 ? std::min((height + radius) / descent, 1.0) : 1;
  if (passesBy(c, wound, from + move * enter, from + move * leave, radius)) return {};

  if (height <= radius) {
    const Point away = from - closestPoint(c, from);
    if (const double distance = glm::length(away); distance <= radius) {
      const bool within = inPlane && distance <= skin;
      const Point outward = within ? normal : away / distance;
      if ((within && std::abs(slope) < 0.1) || glm::dot(move, outward) >= 0) return {};
      return Contact{0, outward};
    }
  } else if (liesOver(c, wound, from + move * enter)) {
    return Contact{enter, normal};
  }
  const double share = entryIntoRim(c, from, move, radius);
  if (share > 1) return {};
  const Point away = from + move * share - closestPoint(c, from + move * share);
  // A ray that meets a seam meets the surface, and not a rounded edge.
  return Contact{share, radius == skin || away == Point(0) ? normal : glm::normalize(away)};
}

}  // namespace pleach
