// The unit meshes that instances are copies of.
#pragma once

#include <cstdint>
#include <vector>

#include "base/vectors.hpp"

namespace pleach {

enum class Mesh : uint8_t {
  Pyramid,  // Its base from -1 to 1 at y = 0, its apex at y = 1.
};
inline constexpr size_t meshCount = 1;

struct Vertex {
  Vec3 position, normal;
};

// Triangles, anticlockwise from outside.
std::vector<Vertex> trianglesOf(Mesh mesh);

}  // namespace pleach
