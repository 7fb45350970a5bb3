#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "render/draw_list.hpp"

namespace pleach {

// Which triangles of a site are drawn: all, if the budget allows, and else for each tile the level whose
// error looks as small as the others' do.
class SiteDetail {
 public:
  // Returns whether they have changed. They hold until the eye has moved well away.
  bool update(const SiteDrawing& site, Vec3 eye, size_t budget);

  std::vector<SiteTriangle> triangles() const;

 private:
  std::vector<uint8_t> levelsFor(Vec3 eye, size_t budget) const;

  std::shared_ptr<const SiteMesh> mesh_;
  PartMask leftOut_;
  std::vector<uint8_t> levels_;  // Of each tile. Past its last, it is not drawn.
  Vec3 eye_{0};                  // In the mesh.
  float leeway_ = 0;
  size_t budget_ = 0;
};

}  // namespace pleach
