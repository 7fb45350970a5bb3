#include "models/lsystem/trim.hpp"

#include <cstddef>
#include <optional>

namespace pleach {

namespace {

// Keeps the items for which kept(index) holds. Each stands for `width` entries.
template <class T, class Test>
void keepWhere(std::vector<T>& items, Test kept, size_t width = 1) {
  size_t count = 0;
  for (size_t i = 0; i < items.size(); ++i) {
    if (kept(i / width)) items[count++] = items[i];
  }
  items.resize(count);
}

// The share of the segment that is clear. The margin is against rounding, which could start the next one just
// inside.
std::optional<float> clearShare(const Segment& segment, const SceneView& scene) {
  const auto stops = [&segment](const Solid& solid) {
    return !(solid.grown && solid.round() && solid.half.x < segment.radius) &&
           solid.surfaceNear(segment.from).distance >= 0;
  };
  const auto hit = scene.firstHit(segment.from, segment.to - segment.from,
                                  1e-3F * glm::distance(segment.from, segment.to), stops);
  return hit ? std::optional(hit->share) : std::nullopt;
}

}  // namespace

uint64_t trim(Figure& figure, Trace& trace, const Descent& descent, const SceneView& scene,
              uint64_t mostWork) {
  std::vector<bool> ended(figure.segments.size());
  std::vector<int32_t> renumbered(figure.segments.size(), -1);
  const auto reached = [&](int32_t after, Vec3 point) {
    if (after < 0 || ended[after]) return after < 0;
    const Vec3 left = figure.segments[after].to;
    return left == point || !scene.siteHit(left, point - left, 0, true);
  };
  uint64_t work = 0;
  int32_t count = 0;
  for (size_t i = 0; i < figure.segments.size(); ++i) {
    if (work > mostWork) return work;
    Segment& segment = figure.segments[i];
    const std::optional<float> share =
        reached(descent.ofSegment[i], segment.from) ? clearShare(segment, scene) : 0;
    work += scene.usualChecks() + scene.takeCrowding();
    ended[i] = share.has_value();
    if (share == 0) continue;
    if (share) segment.to = glm::mix(segment.from, segment.to, *share);
    if (segment.parent >= 0) segment.parent = renumbered[segment.parent];
    renumbered[i] = count++;
  }

  std::vector<bool> ornaments(figure.ornaments.size());
  for (size_t i = 0; i < ornaments.size(); ++i)
    ornaments[i] = reached(descent.ofOrnament[i], figure.ornaments[i].instance.position);
  std::vector<bool> facets(figure.facets.size());
  for (size_t i = 0; i < facets.size(); ++i)
    facets[i] = reached(descent.ofFacet[i], figure.facets[i].corners[0].position);
  const auto hasSegment = [&](size_t i) { return renumbered[i] >= 0; };
  const auto hasOrnament = [&](size_t i) { return ornaments[i]; };
  const auto hasFacet = [&](size_t i) { return facets[i]; };
  keepWhere(figure.segments, hasSegment);
  keepWhere(trace.ofSegment, hasSegment);
  keepWhere(figure.ornaments, hasOrnament);
  keepWhere(trace.ofOrnament, hasOrnament);
  keepWhere(figure.facets, hasFacet);
  keepWhere(trace.ofCorner, hasFacet, 3);
  return work;
}

}  // namespace pleach
