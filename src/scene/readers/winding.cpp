#include "scene/readers/winding.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace pleach {
namespace {

constexpr uint32_t noCorner = UINT32_MAX;

// An edge is known by the corner that it starts at. Where more than two faces meet, none has a twin.
std::vector<uint32_t> twinEdgesOf(std::span<const uint32_t> indices) {
  std::vector<std::pair<uint64_t, uint32_t>> edges(indices.size());
  for (uint32_t i = 0; i < edges.size(); ++i) {
    const auto [low, high] = std::minmax(indices[i], indices[i - i % 3 + (i + 1) % 3]);
    edges[i] = {uint64_t{low} << 32 | high, i};
  }
  std::sort(edges.begin(), edges.end());
  std::vector<uint32_t> twins(edges.size(), noCorner);
  for (size_t i = 0, end = 0; i < edges.size(); i = end) {
    while (end < edges.size() && edges[end].first == edges[i].first) ++end;
    if (end - i != 2) continue;
    twins[edges[i].second] = edges[i + 1].second;
    twins[edges[i + 1].second] = edges[i].second;
  }
  return twins;
}

}  // namespace

void windAlike(std::span<uint32_t> indices) {
  const std::vector<uint32_t> twins = twinEdgesOf(indices);
  std::vector<bool> seen(indices.size() / 3);
  std::vector<bool> turned(seen.size());
  std::vector<uint32_t> pending;
  for (uint32_t first = 0; first < seen.size(); ++first) {
    if (!seen[first]) pending.push_back(first);
    seen[first] = true;
    while (!pending.empty()) {
      const uint32_t face = pending.back();
      pending.pop_back();
      for (uint32_t edge = 3 * face; edge < 3 * face + 3; ++edge) {
        const uint32_t twin = twins[edge];
        if (twin == noCorner || seen[twin / 3]) continue;
        seen[twin / 3] = true;
        turned[twin / 3] = turned[face] != (indices[twin] == indices[edge]);
        pending.push_back(twin / 3);
      }
    }
  }
  for (size_t face = 0; face < turned.size(); ++face) {
    if (turned[face]) std::swap(indices[3 * face], indices[3 * face + 1]);
  }
}

}  // namespace pleach
