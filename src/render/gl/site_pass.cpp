#include "render/gl/site_pass.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "render/gl/mesh_pass.hpp"

namespace pleach::gl {

GLuint SitePass::verticesOf(const std::shared_ptr<const SiteMesh>& mesh) {
  const auto [place, fresh] = vertices_.try_emplace(mesh);
  if (fresh) {
    glBindBuffer(GL_ARRAY_BUFFER, place->second);
    glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(mesh->vertices.size() * sizeof(Facet::Corner)),
                 mesh->vertices.data(), GL_STATIC_DRAW);
  }
  return place->second;
}

bool SitePass::update(const DrawList& list, size_t budget) {
  if (!programs_ && !list.sites.empty()) programs_.emplace();
  bool changed = placed_.size() != list.sites.size();
  placed_.resize(list.sites.size());
  double all = 0;
  for (const SiteDrawing& site : list.sites) all += static_cast<double>(site.mesh->triangles.size());
  for (size_t i = 0; i < placed_.size(); ++i) {
    const SiteDrawing& site = list.sites[i];
    Placed& placed = placed_[i];
    changed = std::exchange(placed.placement, site.placement) != site.placement || changed;
    const double share = static_cast<double>(site.mesh->triangles.size()) / all;
    if (!placed.detail.update(site, list.views[0].eye(),
                              static_cast<size_t>(share * static_cast<double>(budget))))
      continue;
    changed = true;
    const std::vector<SiteTriangle> triangles = placed.detail.triangles();
    placed.count = triangles.size();
    glBindVertexArray(placed.layout);
    glBindBuffer(GL_ARRAY_BUFFER, verticesOf(site.mesh));
    pointAtCorners();
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, placed.indices);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLsizeiptr>(triangles.size() * sizeof(SiteTriangle)),
                 triangles.data(), GL_STATIC_DRAW);
  }
  std::erase_if(vertices_, [&list](const auto& kept) {
    return std::none_of(list.sites.begin(), list.sites.end(),
                        [&kept](const SiteDrawing& site) { return site.mesh == kept.first; });
  });
  return changed;
}

size_t SitePass::triangles() const {
  size_t count = 0;
  for (const Placed& placed : placed_) count += placed.count;
  return count;
}

void SitePass::draw(const DrawList& list, bool depthOnly) const {
  for (size_t i = 0; i < placed_.size(); ++i) {
    const SiteDrawing& site = list.sites[i];
    (depthOnly ? programs_->depth : programs_->lit).use();
    glUniformMatrix4fv(depthOnly ? programs_->depthPlacement : programs_->litPlacement, 1, GL_FALSE,
                       &site.placement[0].x);
    if (!depthOnly) glUniform2f(programs_->look, static_cast<float>(site.look), site.selected ? 1 : 0);
    glBindVertexArray(placed_[i].layout);
    glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(3 * placed_[i].count), GL_UNSIGNED_INT, nullptr);
  }
}

}  // namespace pleach::gl
