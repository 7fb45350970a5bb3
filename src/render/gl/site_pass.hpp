#pragma once

#include <cstddef>
#include <deque>
#include <map>
#include <memory>
#include <optional>

#include "render/gl/objects.hpp"
#include "render/site_detail.hpp"

namespace pleach::gl {

// Draws the sites, one call each.
class SitePass {
 public:
  // Returns whether they would cast other shadows.
  bool update(const DrawList& list, size_t budget);
  size_t triangles() const;

  void draw(const DrawList& list, bool depthOnly) const;

 private:
  struct Programs {
    Program lit{"site.vert", "site.frag"}, depth{"site.vert", "depth.frag"};
    GLint litPlacement = lit.uniform("placement"), depthPlacement = depth.uniform("placement"),
          look = lit.uniform("look");
  };
  struct Placed {
    SiteDetail detail;
    VertexArray layout;
    Buffer indices;
    size_t count = 0;
    Mat4 placement{0};
  };

  GLuint verticesOf(const std::shared_ptr<const SiteMesh>& mesh);

  std::optional<Programs> programs_;  // Most designs have no site, and need not wait for these.
  std::map<std::shared_ptr<const SiteMesh>, Buffer> vertices_;
  std::deque<Placed> placed_;
};

}  // namespace pleach::gl
