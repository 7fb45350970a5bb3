#include "shapes/leaves.hpp"

#include <cstddef>

#include "shapes/meshes.hpp"

namespace pleach {

std::vector<LeafRecord> leavesIn(const Shapes& shapes) {
  std::vector<LeafRecord> leaves;
  for (size_t number = 0; number < layerCount; ++number) {
    const auto layer = static_cast<Layer>(number);
    for (size_t i = 0; i < shapes[layer].size() && holdsLeaves(layer); ++i) {
      const Instance& leaf = shapes[layer][i];
      const float area = faceAreaOf(layer) * std::abs(leaf.scale.x * leaf.scale.y);
      if (area > 0)
        leaves.push_back({shapes.owners[number][i], leaf.position + leaf.rotation * up * (leaf.scale.y / 2),
                          leaf.rotation * Vec3(0, 0, 1), area});
    }
  }
  return leaves;
}

}  // namespace pleach
