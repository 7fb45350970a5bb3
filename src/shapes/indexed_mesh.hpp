#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "base/bytes.hpp"
#include "base/color.hpp"
#include "base/paged_array.hpp"
#include "base/vectors.hpp"

namespace pleach {

// A triangle that stands alone.
struct Facet {
  struct Corner {
    Vec3 position{0};
    Color color = 0;
  };
  std::array<Corner, 3> corners;
};

struct Triangle {
  std::array<uint32_t, 3> corners;  // Indices of vertices.
  uint32_t owner;                   // The index of its block.
};

// Surfaces of any shape, whose triangles share their vertices. They are lit from both sides.
template <template <class> class Array>
struct IndexedMeshOf {
  Array<Facet::Corner> vertices;
  Array<Triangle> triangles;

  size_t size() const { return triangles.size(); }
  Facet facet(size_t triangle) const {
    const auto& [a, b, c] = triangles[triangle].corners;
    return {{vertices[a], vertices[b], vertices[c]}};
  }
};
using IndexedMesh = IndexedMeshOf<PagedArray>;

// A corner that one of the last few vertices has already is not added again, so a polygon's triangles share
// theirs.
inline void addFacet(IndexedMesh& mesh, const Facet& facet, uint32_t owner) {
  constexpr size_t lookBack = 16;
  Triangle triangle{{}, owner};
  for (size_t i = 0; i < 3; ++i) {
    size_t at = mesh.vertices.size() - std::min(mesh.vertices.size(), lookBack);
    while (at < mesh.vertices.size() && !sameBits(mesh.vertices[at], facet.corners[i])) ++at;
    if (at == mesh.vertices.size()) mesh.vertices.push(facet.corners[i]);
    triangle.corners[i] = static_cast<uint32_t>(at);
  }
  mesh.triangles.push(triangle);
}

}  // namespace pleach
