#pragma once

#include "render/draw_list.hpp"
#include "render/gl/objects.hpp"

namespace pleach::gl {

// The ground and the sky. Draw it after all that is opaque, so that only the pixels that show are shaded.
class BackdropPass {
 public:
  void draw(const DrawList& list) const {
    program_.use();
    glBindVertexArray(noAttributes_);
    if (list.paper == DrawList::Paper::None) {
      // Depth is rough across triangles this large, and what lies on the ground must win.
      glEnable(GL_POLYGON_OFFSET_FILL);
      glPolygonOffset(0.25F, 2);
      glDrawArrays(GL_TRIANGLES, 0, groundVertices);
      glDisable(GL_POLYGON_OFFSET_FILL);
    }
    // The sky, and the ground beyond the far plane.
    if (!list.passthrough) glDrawArrays(GL_TRIANGLES, groundVertices, 3);
  }

 private:
  static constexpr GLsizei groundVertices = 3 * (64 + 1);  // As shaders/backdrop.vert has them.

  Program program_{"backdrop.vert", "backdrop.frag"};
  VertexArray noAttributes_;
};

}  // namespace pleach::gl
