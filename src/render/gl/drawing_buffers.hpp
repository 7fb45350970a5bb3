#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

#include "base/bytes.hpp"
#include "render/drawing.hpp"
#include "render/gl/instance_pass.hpp"

namespace pleach::gl {

// A Drawing on the GPU. It is made afresh each frame, but sent only where it differs.
class DrawingBuffers {
 public:
  // Returns whether anything differed.
  bool upload(const Drawing& drawing) {
    bool changed = false;
    for (size_t mesh = 0; mesh < solidMeshCount; ++mesh) {
      const std::vector<Instance>& now = drawing.byMesh[mesh];
      if (std::equal(now.begin(), now.end(), sent_.byMesh[mesh].begin(), sent_.byMesh[mesh].end(),
                     sameBits<Instance>))
        continue;
      buffers_[mesh].uploadAll(sent_.byMesh[mesh] = now);
      changed = true;
    }
    return changed;
  }

  size_t triangles(const InstancePass& pass) const {
    size_t count = 0;
    for (size_t mesh = 0; mesh < solidMeshCount; ++mesh)
      count += buffers_[mesh].size() * pass.triangles(static_cast<Mesh>(mesh));
    return count;
  }

  void draw(const InstancePass& pass, InstancePass::Style style) const {
    for (size_t mesh = 0; mesh < solidMeshCount; ++mesh)
      pass.draw(static_cast<Mesh>(mesh), buffers_[mesh], style);
  }

 private:
  Drawing sent_;
  std::array<InstanceBuffer, solidMeshCount> buffers_;
};

}  // namespace pleach::gl
