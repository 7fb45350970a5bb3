#include "render/gl/sward_pass.hpp"

#include "base/bytes.hpp"

namespace pleach::gl {
namespace {

constexpr size_t texelsPerRow = 2048;  // shaders/sward.vert has the same.
constexpr size_t bytesPerTexel = 16;
constexpr uint32_t leastFacetsCastingShadows = 48;

void filter(GLint how) {
  for (const GLenum name : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
    glTexParameteri(GL_TEXTURE_2D, name, how);
  for (const GLenum name : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T})
    glTexParameteri(GL_TEXTURE_2D, name, GL_CLAMP_TO_EDGE);
}

void bindAt(TextureUnit unit, GLuint texture) {
  glActiveTexture(GL_TEXTURE0 + unit);
  glBindTexture(GL_TEXTURE_2D, texture);
}

void uploadTexels(std::vector<uint8_t> bytes) {
  const size_t rows = bytes.size() / (texelsPerRow * bytesPerTexel) + 1;
  bytes.resize(rows * texelsPerRow * bytesPerTexel);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32UI, texelsPerRow, static_cast<GLsizei>(rows), 0, GL_RGBA_INTEGER,
               GL_UNSIGNED_INT, bytes.data());
  filter(GL_NEAREST);
}

}  // namespace

bool SwardPass::update(SwardMirror& sward, const View& view, size_t triangleBudget) {
  const bool fresh = turf_.columns == 0;
  const bool newMeshes = fresh || !sward.facets.changed.empty() || facets_ != sward.facets.items.size();
  if (newMeshes) {
    std::vector<uint8_t> bytes;
    writeBytes(bytes, sward.facets.items.data(), facets_ = sward.facets.items.size());
    bindAt(MeshUnit, meshes_);
    uploadTexels(std::move(bytes));
    if (!sward.facets.changed.empty() && sward.facets.changed[0].begin == 0) picker_ = {};
  }
  if (fresh || !sward.cover.changed.empty() || turf_.columns != sward.turf.columns ||
      turf_.rows != sward.turf.rows) {
    bindAt(CoverUnit, cover_);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, static_cast<GLsizei>(sward.turf.columns),
                 static_cast<GLsizei>(sward.turf.rows), 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 sward.cover.items.data());
    filter(GL_LINEAR);
  }
  const bool changed = newMeshes || !sward.plants.changed.empty() || !sward.forms.changed.empty() ||
                       !sameBits(turf_, sward.turf);
  turf_ = sward.turf;
  sward.plants.forgetChanges();
  sward.cover.forgetChanges();
  sward.forms.forgetChanges();
  sward.facets.forgetChanges();
  if (!picker_.update(sward, changed, view, triangleBudget)) return false;
  std::vector<uint8_t> bytes;
  for (const std::vector<Planted>& batch : picker_.batches()) writeBytes(bytes, batch.data(), batch.size());
  bindAt(TubeUnit, plants_);
  uploadTexels(std::move(bytes));
  return true;
}

void SwardPass::draw(bool depthOnly) const {
  const Style& style = depthOnly ? depth_ : lit_;
  glBindVertexArray(noAttributes_);
  bindAt(TubeUnit, plants_);
  bindAt(MeshUnit, meshes_);
  style.program.use();
  glUniform3fv(style.centre, 1, &turf_.centre.x);
  size_t first = 0;
  for (size_t i = 0; i < batchFacets.size(); first += picker_.batches()[i++].size()) {
    const size_t count = picker_.batches()[i].size();
    if (count == 0 || (depthOnly && batchFacets[i] < leastFacetsCastingShadows)) continue;
    glUniform2i(style.batch, static_cast<GLint>(first), static_cast<GLint>(batchFacets[i]));
    glDrawArrays(GL_TRIANGLES, 0, static_cast<GLsizei>(3 * count * batchFacets[i]));
  }
  if (depthOnly) return;
  bindAt(CoverUnit, cover_);
  ground_.use();
  const Vec4 path = channels(turf_.pathColor);
  glUniform3fv(groundCentre_, 1, &turf_.centre.x);
  glUniform2fv(groundSize_, 1, &turf_.size.x);
  glUniform3fv(pathColor_, 1, &path.x);
  glDrawArrays(GL_TRIANGLES, 0, 6 * 16 * 16);
}

}  // namespace pleach::gl
