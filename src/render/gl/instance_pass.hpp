#pragma once

#include <array>

#include "render/gl/objects.hpp"
#include "render/meshes.hpp"
#include "shapes/patch.hpp"

namespace pleach::gl {

class InstanceBuffer {
 public:
  // Sends the ranges that changed, or everything when the buffer must grow.
  void upload(std::span<const Instance> instances, std::span<const IndexRange> changed);

  GLuint name() const { return buffer_; }
  size_t size() const { return size_; }

 private:
  Buffer buffer_;
  size_t size_ = 0, capacity_ = 0;
};

// Draws copies of the unit meshes.
class InstancePass {
 public:
  InstancePass();

  size_t triangles(Mesh mesh) const {
    return meshes_[static_cast<size_t>(mesh)].end / 3 - meshes_[static_cast<size_t>(mesh)].begin / 3;
  }

  // Draws only that `share` of them, spread through the buffer as evenly as GL allows.
  void draw(Mesh mesh, const InstanceBuffer& instances, bool depthOnly, float share = 1) const;

 private:
  Program lit_{"instance.vert", "surface.frag"};
  Program depth_{"instance.vert", "depth.frag"};
  VertexArray layout_;
  Buffer vertices_;
  std::array<IndexRange, meshCount> meshes_{};
};

}  // namespace pleach::gl
