#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "shapes/indexed_mesh.hpp"

namespace pleach {

using SiteTriangle = std::array<uint32_t, 3>;  // Indices of vertices.

// A building or its ground, in the axes and units of its file. Its triangles have no inside or outside, and
// none is without area. Those that are near in space are near in the array.
struct SiteMesh {
  struct Part {
    std::string name;        // Its groups come first, as in "Walls/North". It may be empty.
    uint32_t triangles = 0;  // As the file counts them.
    Bounds bounds;
  };

  // A run of the triangles, and coarser versions of it to draw.
  struct Tile {
    struct Level {
      uint32_t first, count;  // Of `triangles` for the first level, and of `coarse` for the others.
      float error;
    };
    Bounds bounds;
    uint32_t levelCount;
    std::array<Level, 7> levels;
  };

  Point centre{0};  // Positions are relative to this, so that a national grid costs them no precision.
  std::vector<Facet::Corner> vertices;
  std::vector<uint32_t> partOfVertex;
  std::vector<SiteTriangle> triangles;
  std::vector<Part> parts;

  // A scan without faces: its triangles are patches that stand in for its points.
  uint32_t scanPoints = 0;
  Bounds scanBounds;

  std::vector<Tile> tiles;  // None until it is to be drawn.
  std::vector<SiteTriangle> coarse;

  uint32_t partOf(const SiteTriangle& triangle) const { return partOfVertex[triangle[0]]; }
  std::array<Point, 3> cornersOf(const SiteTriangle& triangle) const {
    return {vertices[triangle[0]].position, vertices[triangle[1]].position, vertices[triangle[2]].position};
  }
};

// For each part, whether it is left out. Empty if none is.
using PartMask = std::vector<bool>;

inline bool isLeftOut(const PartMask& mask, uint32_t part) { return !mask.empty() && mask[part]; }

}  // namespace pleach
