#pragma once

#include <cstddef>

#include "render/cover_detail.hpp"
#include "render/gl/objects.hpp"

namespace pleach::gl {

// Draws one meadow: its ground, and its plants with a call for each batch. Plants and meshes are read from
// textures, so that all species and stages with about as many triangles share a call.
class CoverPass {
 public:
  // Consumes the record of changes. Returns whether what casts shadows has changed.
  bool update(CoverMirror& cover, const View& view, size_t triangleBudget);
  void draw(bool depthOnly) const;

  bool unfinished() const { return picker_.unfinished(); }
  size_t triangles() const { return picker_.triangles(); }

 private:
  struct Style {
    Program program;
    GLint batch = program.uniform("batch");
    GLint centre = program.uniform("centre");
  };

  CoverDetail picker_;
  Ground shown_;
  size_t facets_ = 0;
  Style lit_{{"cover.vert", "surface.frag"}}, depth_{{"cover.vert", "depth.frag"}};
  Program ground_{"soil.vert", "soil.frag"};
  GLint groundCentre_ = ground_.uniform("centre"), groundSize_ = ground_.uniform("size"),
        pathColor_ = ground_.uniform("pathColor");
  VertexArray noAttributes_;
  Texture plants_, meshes_, cover_;
};

}  // namespace pleach::gl
