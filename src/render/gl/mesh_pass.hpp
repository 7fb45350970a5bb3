#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "render/gl/objects.hpp"
#include "shapes/patch.hpp"

namespace pleach::gl {

// The attributes of the vertex array that is bound, for a buffer of Facet::Corner.
inline void pointAtCorners() {
  glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, sizeof(Facet::Corner), nullptr);
  glVertexAttribPointer(1, 4, GL_UNSIGNED_BYTE, GL_TRUE, sizeof(Facet::Corner),
                        bufferOffset(offsetof(Facet::Corner, color)));
  for (const GLuint attribute : {0, 1}) glEnableVertexAttribArray(attribute);
}

// Draws an indexed mesh, lit from both sides like leaves.
class MeshPass {
 public:
  MeshPass() {
    lit_.use();
    glUniform1f(lit_.uniform("thin"), 1);
    glBindVertexArray(layout_);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_);
    glBindBuffer(GL_ARRAY_BUFFER, corners_);
    pointAtCorners();
  }

  // Returns whether it has changed.
  bool update(IndexedMeshOf<Mirrored>& mesh) {
    if (mesh.vertices.changed.empty() && mesh.triangles.changed.empty() && mesh.size() == count_)
      return false;
    count_ = mesh.size();
    std::vector<uint32_t> indices;
    indices.reserve(3 * count_);
    for (const Triangle& triangle : mesh.triangles.items)
      indices.insert(indices.end(), triangle.corners.begin(), triangle.corners.end());
    glBindVertexArray(layout_);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLsizeiptr>(indices.size() * sizeof(uint32_t)),
                 indices.data(), GL_DYNAMIC_DRAW);
    glBindBuffer(GL_ARRAY_BUFFER, corners_);
    glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(mesh.vertices.size() * sizeof(Facet::Corner)),
                 mesh.vertices.items.data(), GL_DYNAMIC_DRAW);
    mesh.vertices.forgetChanges();
    mesh.triangles.forgetChanges();
    return true;
  }

  size_t size() const { return count_; }

  void draw(bool depthOnly, float share) const {
    if (count_ == 0) return;
    (depthOnly ? depth_ : lit_).use();
    glBindVertexArray(layout_);
    glDrawElements(GL_TRIANGLES, 3 * static_cast<GLsizei>(static_cast<float>(count_) * share),
                   GL_UNSIGNED_INT, nullptr);
  }

 private:
  Program lit_{"facet.vert", "surface.frag"}, depth_{"facet.vert", "depth.frag"};
  VertexArray layout_;
  Buffer corners_, indices_;
  size_t count_ = 0;
};

}  // namespace pleach::gl
