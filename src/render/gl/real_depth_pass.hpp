#pragma once

#include "render/draw_list.hpp"
#include "render/gl/objects.hpp"

namespace pleach::gl {

// Writes what a depth sensor sees into the depth buffer, so that it hides what is behind it.
class RealDepthPass {
 public:
  RealDepthPass() { glUniform1i(program_.uniform("depths"), RealDepthUnit); }

  void draw(const View& view) const {
    if (view.realDepths.empty()) return;
    glActiveTexture(GL_TEXTURE0 + RealDepthUnit);
    glBindTexture(GL_TEXTURE_2D, depths_);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R16F, View::depthGrid, View::depthGrid, 0, GL_RED, GL_FLOAT,
                 view.realDepths.data());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    for (const GLenum wrap : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T})
      glTexParameteri(GL_TEXTURE_2D, wrap, GL_CLAMP_TO_EDGE);
    program_.use();
    glUniform2f(terms_, view.projection[2][2], view.projection[3][2]);
    glBindVertexArray(noAttributes_);
    glDrawArrays(GL_TRIANGLES, 0, 3);
  }

 private:
  Program program_{"backdrop.vert", "real_depth.frag"};
  GLint terms_ = program_.uniform("depthTerms");
  VertexArray noAttributes_;
  Texture depths_;
};

}  // namespace pleach::gl
