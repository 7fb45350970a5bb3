#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "export/parts.hpp"

namespace pleach::exporting {
namespace {

constexpr float cosSharpest = 0.55F;
constexpr size_t mostSkipped = 24;

// Whether the knots between two others lie close to the cone that joins those.
bool dispensable(std::span<const Chain::Knot> run) {
  const Chain::Knot& first = run.front();
  const Chain::Knot& last = run.back();
  const Vec3 along = unit(last.point - first.point);
  return std::all_of(run.begin() + 1, run.end() - 1, [&](const Chain::Knot& knot) {
    const float share =
        glm::dot(knot.point - first.point, along) / std::max(glm::distance(first.point, last.point), 1e-30F);
    const float off = glm::length(across(knot.point - first.point, along)) +
                      std::abs(glm::mix(first.radius, last.radius, share) - knot.radius);
    return share > 0 && share < 1 && off < 0.08F * knot.radius &&
           glm::distance(channels(knot.color), glm::mix(channels(first.color), channels(last.color), share)) <
               0.05F;
  });
}

void simplify(Chain& chain) {
  const std::vector<Chain::Knot> all = std::exchange(chain.knots, {});
  for (size_t from = 0; from + 1 < all.size();) {
    chain.knots.push_back(all[from]);
    size_t to = from + 1;
    while (to + 1 < all.size() && to - from < mostSkipped &&
           dispensable(std::span(all).subspan(from, to - from + 2)))
      ++to;
    from = to;
  }
  chain.knots.push_back(all.back());
}

}  // namespace

std::vector<Chain> chainsOf(std::span<const Segment> segments) {
  std::vector<Chain> chains;
  std::vector<int32_t> endedBy(segments.size(), -1);
  for (size_t i = 0; i < segments.size(); ++i) {
    const Segment& s = segments[i];
    if (s.from == s.to || s.radius + s.fromRadius <= 0) continue;
    const Segment* parent = s.parent >= 0 && endedBy[s.parent] >= 0 ? &segments[s.parent] : nullptr;
    if (parent != nullptr && parent->to == s.from && parent->sides == s.sides &&
        std::abs(parent->radius - s.fromRadius) <= 0.2F * parent->radius &&
        glm::dot(unit(parent->to - parent->from), unit(s.to - s.from)) >
            (parent->strand == s.strand ? cosSharpest : 0.97F)) {
      endedBy[i] = std::exchange(endedBy[s.parent], -1);
    } else {
      endedBy[i] = static_cast<int32_t>(chains.size());
      chains.push_back({s.owner, s.sides, {{s.from, s.fromRadius, s.color}}});
    }
    chains[endedBy[i]].knots.push_back({s.to, s.radius, s.color});
  }
  std::for_each(chains.begin(), chains.end(), simplify);
  return chains;
}

// Closed at each end by a dome of one band and a tip.
void addTube(TriangleMesh& surface, const Chain& chain, float scale) {
  const uint32_t sides = chain.sides != 0 ? chain.sides : 8;
  const std::vector<Chain::Knot>& knots = chain.knots;
  const auto first = static_cast<uint32_t>(surface.positions.size());
  const auto directionAt = [&](size_t i) { return unit(knots[i + 1].point - knots[i].point, up); };
  const float thinnest = 0.02F * std::max(knots.front().radius, knots.back().radius);
  Quat frame(1, 0, 0, 0);
  for (size_t i = 0; i < knots.size(); ++i) {
    const Vec3 tangent =
        unit(directionAt(std::max<size_t>(i, 1) - 1) + directionAt(std::min(i, knots.size() - 2)), up);
    frame = glm::normalize(rotationBetween(unit(frame * up), tangent) * frame);
    const auto add = [&](Vec3 normal) {
      surface.addVertex((knots[i].point + normal * std::max(knots[i].radius, thinnest)) * scale, normal,
                        knots[i].color);
    };
    const auto ring = [&](float rise) {
      for (uint32_t side = 0; side < sides; ++side) {
        const math::Turn turn = math::turnOfDegrees(360.0 * side / sides);
        add(frame * unit({turn.cos, rise, -turn.sin}));
      }
    };
    if (i == 0) add(-tangent);
    if (i == 0) ring(-1);
    ring(0);
    if (i + 1 == knots.size()) ring(1);
    if (i + 1 == knots.size()) add(tangent);
  }
  const auto last = static_cast<uint32_t>(surface.positions.size() - 1);
  for (uint32_t side = 0; side < sides; ++side) {
    const uint32_t next = (side + 1) % sides;
    surface.indices.insert(surface.indices.end(), {first, first + 1 + next, first + 1 + side, last,
                                                   last - sides + side, last - sides + next});
    for (uint32_t low = first + 1; low + sides < last; low += sides)
      surface.indices.insert(surface.indices.end(), {low + side, low + next, low + sides + side,
                                                     low + sides + side, low + next, low + sides + next});
  }
}

}  // namespace pleach::exporting
