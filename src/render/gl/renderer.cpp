#include "render/gl/renderer.hpp"

#include <algorithm>

namespace pleach::gl {
namespace {

// The block of the same name in shaders/frame.glsl.
struct Frame {
  Mat4 toClip, fromClip, toShadow;
  Vec3 eye;
  float pixelAngle;
  Vec3 towardSun;
  float shadowRadius;
  Vec3 middle;
  float groundLevel;
  float gridSpacing, extent;
  Vec2 unused;
};

constexpr std::array<Mesh, layerCount> meshOfLayer{Mesh::Pyramid, Mesh::Pyramid};

Bounds orUnitCube(const Bounds& bounds) { return bounds.empty() ? Bounds{Vec3(-0.5F), Vec3(0.5F)} : bounds; }

float shareWithin(size_t budget, size_t triangles) {
  return triangles <= budget ? 1 : static_cast<float>(budget) / static_cast<float>(triangles);
}

}  // namespace

void Renderer::draw(const Scene& scene, ShapeMirror& shapes) {
  const bool changed = takeChanges(scene, shapes);
  const Bounds bounds = orUnitCube(shapes.bounds);
  glDisable(GL_SCISSOR_TEST);
  glDisable(GL_BLEND);
  glEnable(GL_DEPTH_TEST);
  glDepthFunc(GL_LEQUAL);

  if (changed || scene.towardSun != shadowedFrom_) {
    shadowedFrom_ = scene.towardSun;
    shadows_.begin(bounds, scene.towardSun);
    setFrame(scene, bounds, shadows_.toClip(), bounds.centre() + scene.towardSun * (100 * shadows_.radius()),
             0.02F / ShadowMap::side);
    drawShapes(true);
  }

  shadows_.bindForReading();
  glBindFramebuffer(GL_FRAMEBUFFER, scene.framebuffer);
  glClearColor(0, 0, 0, 0);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  for (const View& view : scene.views) {
    glViewport(view.viewport.x, view.viewport.y, view.viewport.z, view.viewport.w);
    setFrame(scene, bounds, view.projection * view.view, view.eye(), view.pixelAngle());
    drawShapes(false);
    backdrop_.use();
    glBindVertexArray(noAttributes_);
    glDrawArrays(GL_TRIANGLES, 0, 3);
  }
}

bool Renderer::takeChanges(const Scene& scene, ShapeMirror& shapes) {
  bool changed = false;
  size_t instanceTriangles = 0;
  for (size_t i = 0; i < layerCount; ++i) {
    Mirrored<Instance>& layer = shapes.layers[i];
    changed = changed || !layer.changed.empty() || layer.items.size() != layers_[i].size();
    layers_[i].upload(layer.items, layer.changed);
    layer.forgetChanges();
    instanceTriangles += layer.items.size() * instancePass_.triangles(meshOfLayer[i]);
  }

  // Instances may take half of a pass's triangles, and more if the tubes leave it.
  const size_t budget = scene.triangleBudget / (scene.views.size() + 1);
  const size_t tubeBudget = budget - std::min(instanceTriangles, budget / 2);
  if (tubes_.update(shapes, scene.views[0], tubeBudget)) {
    tubePass_.upload(tubes_.batches());
    changed = true;
  }
  shapes.segments.forgetChanges();
  tubeShare_ = shareWithin(tubeBudget, tubes_.triangles());
  instanceShare_ = shareWithin(budget - std::min(tubes_.triangles(), tubeBudget), instanceTriangles);
  return changed;
}

void Renderer::setFrame(const Scene& scene, const Bounds& bounds, const Mat4& toClip, Vec3 eye,
                        float pixelAngle) {
  const float extent = std::max(glm::length(bounds.size()), 1e-3F);
  const Frame frame{
      toClip,
      glm::inverse(glm::dmat4(toClip)),
      shadows_.toClip(),
      eye,
      pixelAngle,
      scene.towardSun,
      shadows_.radius(),
      bounds.centre(),
      scene.groundLevel,
      std::pow(10.0F, std::round(std::log10(extent * scene.metresPerUnit / 12))) / scene.metresPerUnit,
      extent};
  glBindBufferBase(GL_UNIFORM_BUFFER, 0, frame_);
  glBufferData(GL_UNIFORM_BUFFER, sizeof frame, &frame, GL_STREAM_DRAW);
}

void Renderer::drawShapes(bool depthOnly) const {
  tubePass_.draw(depthOnly, tubeShare_);
  for (size_t i = 0; i < layerCount; ++i)
    instancePass_.draw(meshOfLayer[i], layers_[i], depthOnly, instanceShare_);
}

}  // namespace pleach::gl
