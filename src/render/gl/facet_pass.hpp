#pragma once

#include "render/gl/objects.hpp"
#include "shapes/shapes.hpp"

namespace pleach::gl {

// Draws loose triangles, lit from both sides like leaves.
class FacetPass {
 public:
  FacetPass() {
    lit_.use();
    glUniform1f(lit_.uniform("thin"), 1);
    glBindVertexArray(layout_);
    glBindBuffer(GL_ARRAY_BUFFER, corners_);
    glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, sizeof(Facet::Corner), nullptr);
    glVertexAttribPointer(1, 4, GL_UNSIGNED_BYTE, GL_TRUE, sizeof(Facet::Corner),
                          bufferOffset(offsetof(Facet::Corner, color)));
    for (const GLuint attribute : {0, 1}) glEnableVertexAttribArray(attribute);
  }

  void upload(std::span<const Facet> facets) {
    count_ = facets.size();
    glBindBuffer(GL_ARRAY_BUFFER, corners_);
    glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(facets.size_bytes()), facets.data(),
                 GL_DYNAMIC_DRAW);
  }

  size_t size() const { return count_; }

  void draw(bool depthOnly, float share) const {
    if (count_ == 0) return;
    (depthOnly ? depth_ : lit_).use();
    glBindVertexArray(layout_);
    glDrawArrays(GL_TRIANGLES, 0, 3 * static_cast<GLsizei>(static_cast<float>(count_) * share));
  }

 private:
  Program lit_{"facet.vert", "surface.frag"}, depth_{"facet.vert", "depth.frag"};
  VertexArray layout_;
  Buffer corners_;
  size_t count_ = 0;
};

}  // namespace pleach::gl
