// What has grown, as flat arrays in design units. Parents come before children, and the segments
// of a strand come in order. The structs have no padding: they are hashed and sent as bytes.
#pragma once

#include <array>
#include <cstdint>

#include "base/color.hpp"
#include "base/paged_array.hpp"
#include "base/vectors.hpp"

namespace pleach {

struct Segment {
  Vec3 from;
  float fromRadius = 0;
  Vec3 to;
  float radius = 0;
  int32_t parent = -1;
  uint32_t strand = 0;
  Color color = 0;
  uint16_t owner = 0;  // The index of its block.
  uint8_t sides = 0;   // 0 is round.
  uint8_t supple = 0;  // 1 while it may still move. The parent of a settled segment is settled.
};
static_assert(sizeof(Segment) == 48);

// A copy of a unit mesh that points along +y.
struct Instance {
  Vec3 position;
  Color color = 0;
  Vec3 scale;
  float glow = 0;
  Quat rotation{1, 0, 0, 0};
};
static_assert(sizeof(Instance) == 48);

enum class Layer : uint8_t { MovingAgents, RestingAgents };
inline constexpr size_t layerCount = 2;

struct Shapes {
  PagedArray<Segment> segments;
  std::array<PagedArray<Instance>, layerCount> layers;
  Bounds bounds;

  PagedArray<Instance>& operator[](Layer layer) { return layers[static_cast<size_t>(layer)]; }
  const PagedArray<Instance>& operator[](Layer layer) const { return layers[static_cast<size_t>(layer)]; }

  int32_t add(const Segment& segment) {
    bounds.include(segment.from, segment.fromRadius);
    bounds.include(segment.to, segment.radius);
    segments.push(segment);
    return static_cast<int32_t>(segments.size() - 1);
  }
};

}  // namespace pleach
