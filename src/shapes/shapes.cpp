#include "shapes/shapes.hpp"

#include <algorithm>
#include <cstddef>

namespace pleach {

void Shapes::hide(const std::vector<bool>& blocks) {
  for (PagedArray<Segment>* wood : {&segments, &redrawn}) {
    for (size_t i = 0; i < wood->size(); ++i) {
      if (blocks[(*wood)[i].owner]) wood->edit(i).state = Wood::Cut;
    }
  }
  for (size_t layer = 0; layer < layerCount; ++layer) {
    PLEACH_ASSERT(owners[layer].size() == layers[layer].size());
    for (size_t i = 0; i < owners[layer].size(); ++i) {
      if (blocks[owners[layer][i]]) layers[layer].edit(i).scale = Vec3(0);
    }
  }
  for (size_t i = 0; i < mesh.size(); ++i) {
    if (blocks[mesh.triangles[i].owner]) mesh.triangles.edit(i).corners = {};
  }
  std::erase_if(covers, [&blocks](const GroundCover& cover) { return blocks[cover.ground.owner]; });
}

void Shapes::append(const Shapes& other) {
  bounds.include(other.bounds);
  for (size_t i = 0; i < layerCount; ++i) {
    layers[i].append(other.layers[i]);
    owners[i].append(other.owners[i]);
  }

  const auto firstSegment = static_cast<int32_t>(redrawn.size());
  uint32_t strands = 0;
  for (size_t i = 0; i < redrawn.size(); ++i) strands = std::max(strands, redrawn[i].strand + 1);
  redrawn.append(other.redrawn);
  for (size_t i = firstSegment; firstSegment != 0 && i < redrawn.size(); ++i) {
    Segment& segment = redrawn.edit(i);
    segment.parent += segment.parent >= 0 ? firstSegment : 0;
    segment.strand += strands;
  }

  const auto firstVertex = static_cast<uint32_t>(mesh.vertices.size());
  const size_t firstTriangle = mesh.size();
  mesh.vertices.append(other.mesh.vertices);
  mesh.triangles.append(other.mesh.triangles);
  for (size_t i = firstTriangle; firstVertex != 0 && i < mesh.size(); ++i) {
    for (uint32_t& corner : mesh.triangles.edit(i).corners) corner += firstVertex;
  }
}

}  // namespace pleach
