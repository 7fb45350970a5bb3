#include "shapes/shapes.hpp"

#include <algorithm>
#include <cstddef>

namespace pleach {

void Shapes::append(const Shapes& other) {
  bounds.include(other.bounds);
  for (size_t i = 0; i < layerCount; ++i) layers[i].append(other.layers[i]);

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
