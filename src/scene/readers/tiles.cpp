// Each level has about a third of the triangles of the one before. Vertices that two tiles share stay put, so
// neighbours at different levels leave no crack. Where that can go no further, as among many small separate
// things, vertices are merged by position alone.
#include "scene/readers/tiles.hpp"

#include <meshoptimizer.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "scene/readers/winding.hpp"

namespace pleach {
namespace {

constexpr size_t tileTriangles = 16384;
constexpr size_t fewestInTile = 48;
constexpr uint32_t noTile = UINT32_MAX, severalTiles = UINT32_MAX - 1;

// A tile with its own numbering of vertices, since the simplifier's time goes by their count.
struct TileMesh {
  std::vector<uint32_t> vertices, indices;
  std::vector<Vec3> positions;
  std::vector<unsigned char> locks;
};

TileMesh tileMeshOf(const SiteMesh& mesh, std::span<const SiteTriangle> triangles,
                    std::span<const uint32_t> tileOfVertex) {
  TileMesh tile;
  for (const SiteTriangle& corners : triangles)
    tile.vertices.insert(tile.vertices.end(), corners.begin(), corners.end());
  tile.indices = tile.vertices;
  std::sort(tile.vertices.begin(), tile.vertices.end());
  tile.vertices.erase(std::unique(tile.vertices.begin(), tile.vertices.end()), tile.vertices.end());
  for (uint32_t& index : tile.indices)
    index = static_cast<uint32_t>(std::lower_bound(tile.vertices.begin(), tile.vertices.end(), index) -
                                  tile.vertices.begin());
  windAlike(tile.indices);
  for (const uint32_t vertex : tile.vertices) {
    tile.positions.push_back(mesh.vertices[vertex].position);
    tile.locks.push_back(tileOfVertex[vertex] == severalTiles ? 1 : 0);
  }
  return tile;
}

// Returns its error.
float coarsen(TileMesh& tile) {
  const size_t before = tile.indices.size();
  const float* positions = &tile.positions[0].x;
  const size_t count = tile.positions.size();
  std::vector<uint32_t> coarser(before);
  float error = 0;
  size_t size = meshopt_simplifyWithAttributes(coarser.data(), tile.indices.data(), before, positions, count,
                                               sizeof(Vec3), nullptr, 0, nullptr, 0, tile.locks.data(),
                                               before / 9 * 3, 0.02F, 0, &error);
  if (size > before / 2)
    size = meshopt_simplifySloppy(coarser.data(), tile.indices.data(), before, positions, count, sizeof(Vec3),
                                  before / 9 * 3, 1, &error);
  coarser.resize(size);
  tile.indices = std::move(coarser);
  return error * meshopt_simplifyScale(positions, count, sizeof(Vec3));
}

}  // namespace

void addTiles(SiteMesh& mesh) {
  std::vector<uint32_t> tileOfVertex(mesh.vertices.size(), noTile);
  for (size_t i = 0; i < mesh.triangles.size(); ++i) {
    const auto tile = static_cast<uint32_t>(i / tileTriangles);
    for (const uint32_t vertex : mesh.triangles[i])
      tileOfVertex[vertex] =
          tileOfVertex[vertex] == noTile || tileOfVertex[vertex] == tile ? tile : severalTiles;
  }
  for (size_t first = 0; first < mesh.triangles.size(); first += tileTriangles) {
    const size_t count = std::min(tileTriangles, mesh.triangles.size() - first);
    TileMesh own = tileMeshOf(mesh, std::span(mesh.triangles).subspan(first, count), tileOfVertex);
    SiteMesh::Tile tile{{}, 1, {{{static_cast<uint32_t>(first), static_cast<uint32_t>(count), 0}}}};
    for (const Vec3& position : own.positions) tile.bounds.include(position);
    for (float error = 0; tile.levelCount < tile.levels.size() && own.indices.size() > 3 * fewestInTile;) {
      error += coarsen(own);
      tile.levels[tile.levelCount++] = {static_cast<uint32_t>(mesh.coarse.size()),
                                        static_cast<uint32_t>(own.indices.size() / 3), error};
      for (size_t i = 0; i < own.indices.size(); i += 3)
        mesh.coarse.push_back({own.vertices[own.indices[i]], own.vertices[own.indices[i + 1]],
                               own.vertices[own.indices[i + 2]]});
    }
    mesh.tiles.push_back(tile);
  }
}

}  // namespace pleach
