#include "render/gl/renderer.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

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
  float gridSpacing, extent, daylight, floorLevel;
  glm::ivec4 counts;
  std::array<Spot, DrawList::mostSpots> spots;
  std::array<Blocker, DrawList::mostBlockers> blockers;
};

float shareWithin(size_t budget, size_t triangles) {
  return triangles <= budget ? 1 : static_cast<float>(budget) / static_cast<float>(triangles);
}

std::vector<Instance> beamsOf(const DrawList& list) {
  constexpr float cosWidest = 0.26F;
  std::vector<Instance> beams;
  for (const Spot& spot : list.spots) {
    const float cosine = std::max(spot.cosHalfCone, cosWidest);
    const float sine = std::sqrt(1 - cosine * cosine);
    beams.push_back({spot.position, toColor(Vec4(glm::sqrt(spot.color), 1)),
                     Vec3(sine, cosine, sine) * spot.reach, static_cast<float>(beams.size()),
                     rotationBetween(up, spot.direction)});
  }
  return beams;
}

}  // namespace

void Renderer::draw(const DrawList& list, ShapeMirror& shapes, ImDrawData* panels) {
  if (!list.views.empty()) prepare(list, shapes, panels);
  glBindFramebuffer(GL_FRAMEBUFFER, list.framebuffer);
  glClearColor(0, 0, 0, 0);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  if (list.views.empty()) return;
  for (size_t i = 0; i < list.views.size(); ++i) drawView(list, i);
  if (list.boards.empty()) panels_.draw(panels);
}

void Renderer::prepare(const DrawList& list, ShapeMirror& shapes, ImDrawData* panels) {
  realDepth_.upload(list.views);
  if (!list.boards.empty()) boards_.paint(panels_, panels);
  const bool changed = takeChanges(list, shapes);
  glDisable(GL_SCISSOR_TEST);
  glDisable(GL_BLEND);
  glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  glEnable(GL_DEPTH_TEST);
  glDepthFunc(GL_LEQUAL);

  if (changed || list.towardSun != shadowedFrom_ || list.showsGrowth != shadowedGrowth_) {
    shadowedGrowth_ = list.showsGrowth;
    shadowedFrom_ = list.towardSun;
    shadows_.begin(list.bounds, list.towardSun);
    setFrame(list, shadows_.toClip(), list.bounds.centre() + list.towardSun * (100 * shadows_.radius()),
             0.02F / ShadowMap::side);
    props_.draw(instancePass_, Style::Depth);
    drawGrowth(list, Style::Depth);
  }

  shadows_.bindForReading();
}

void Renderer::drawView(const DrawList& list, size_t index) {
  const View& view = list.views[index];
  const auto translucent = [](GLenum depthTest, auto draw) {
    glEnable(GL_BLEND);
    glDepthMask(GL_FALSE);
    glDepthFunc(depthTest);
    draw();
    glDepthFunc(GL_LEQUAL);
    glDepthMask(GL_TRUE);
    glDisable(GL_BLEND);
  };
  glViewport(view.viewport.x, view.viewport.y, view.viewport.z, view.viewport.w);
  setFrame(list, view.projection * view.view, view.eye(), view.pixelAngle());

  // Only props are in the depth buffer yet, so a prop shows through props and nothing else.
  glEnable(GL_CULL_FACE);
  props_.draw(instancePass_, Style::Lit);
  translucent(GL_GREATER, [this] { props_.draw(instancePass_, Style::Ghost); });
  glDisable(GL_CULL_FACE);
  // Real things wipe out the props behind them.
  realDepth_.draw(view, index);
  occluders_.draw(instancePass_, Style::Depth);
  drawGrowth(list, Style::Lit);
  backdrop_.draw(list);

  translucent(GL_LEQUAL, [this] { instancePass_.draw(Mesh::Beam, beams_, Style::Beam); });
  glEnable(GL_CULL_FACE);
  // What is in front of everything still writes its true depth, by which a headset reprojects it.
  glEnable(GL_BLEND);
  glDepthFunc(GL_ALWAYS);
  overlay_.draw(instancePass_, Style::Plain);
  boards_.draw(list.boards);
  glDepthFunc(GL_LEQUAL);
  glDisable(GL_BLEND);
  gear_.draw(instancePass_, Style::Plain);
  glDisable(GL_CULL_FACE);
}

// Returns whether anything that casts a shadow has changed.
bool Renderer::takeChanges(const DrawList& list, ShapeMirror& shapes) {
  bool changed = props_.upload(list.props);
  overlay_.upload(list.overlay);
  gear_.upload(list.gear);
  occluders_.upload(list.occluders);
  beams_.uploadAll(beamsOf(list));
  changed = mesh_.update(shapes.mesh) || changed;
  size_t instanceTriangles = mesh_.size();
  for (size_t i = 0; i < layerCount; ++i) {
    Mirrored<Instance>& layer = shapes.layers[i];
    changed = changed || !layer.changed.empty() || layer.items.size() != layers_[i].size();
    layers_[i].upload(layer.items, layer.changed);
    layer.forgetChanges();
    instanceTriangles += layer.items.size() * instancePass_.triangles(meshOfLayer[i]);
  }

  // Props come first. Of the rest, instances may take two thirds, and more if the tubes leave it.
  const size_t perPass = list.triangleBudget / (list.views.size() + 1);
  size_t budget = perPass - std::min(2 * props_.triangles(instancePass_) + overlay_.triangles(instancePass_) +
                                         gear_.triangles(instancePass_),
                                     perPass / 2);

  View judged = list.views[0];
  judged.viewport.w = std::max(static_cast<int>(static_cast<float>(judged.viewport.w) * list.detail), 1);
  // Meadows may take half, and all that is plainly not needed otherwise.
  const size_t others =
      2 * instanceTriangles + 100 * (shapes.segments.items.size() + shapes.redrawn.items.size());
  const size_t forCovers = budget - std::min(others, budget / 2);
  changed = changed || covers_.size() != shapes.covers.size();
  covers_.resize(shapes.covers.size());
  for (size_t i = 0; i < covers_.size(); ++i)
    changed = covers_[i].update(shapes.covers[i], judged, forCovers / covers_.size()) || changed;
  if (!covers_.empty()) budget -= forCovers;
  const size_t tubeBudget = budget - std::min(instanceTriangles, budget * 2 / 3);
  const bool both = !shapes.segments.items.empty() && !shapes.redrawn.items.empty();
  size_t tubeTriangles = 0;
  for (size_t i = 0; i < tubes_.size(); ++i) {
    Mirrored<Segment>& segments = i == 0 ? shapes.segments : shapes.redrawn;
    if (tubes_[i].update(segments, shapes.bounds, judged, tubeBudget / (both ? 2 : 1), list.colouring)) {
      tubePasses_[i].upload(tubes_[i].batches());
      changed = true;
    }
    segments.forgetChanges();
    tubeTriangles += tubes_[i].triangles();
  }
  tubeShare_ = shareWithin(tubeBudget, tubeTriangles);
  instanceShare_ = shareWithin(budget - std::min(tubeTriangles, tubeBudget), instanceTriangles);
  return changed;
}

void Renderer::setFrame(const DrawList& list, const Mat4& toClip, Vec3 eye, float pixelAngle) {
  const float extent = std::max(glm::length(list.bounds.size()), 1e-3F);
  Frame frame{toClip,
              glm::inverse(glm::dmat4(toClip)),
              shadows_.toClip(),
              eye,
              pixelAngle,
              list.towardSun,
              shadows_.radius(),
              list.bounds.centre(),
              list.groundLevel,
              std::pow(10.0F, std::round(std::log10(extent * list.metresPerUnit / 12))) / list.metresPerUnit,
              extent,
              list.daylight,
              std::min(list.floorLevel, list.groundLevel),
              glm::ivec4(list.spots.size(), list.blockers.size(), list.passthrough ? 1 : 0,
                         static_cast<int>(list.paper))};
  std::copy(list.spots.begin(), list.spots.end(), frame.spots.begin());
  std::copy(list.blockers.begin(), list.blockers.end(), frame.blockers.begin());
  glBindBufferBase(GL_UNIFORM_BUFFER, 0, frame_);
  glBufferData(GL_UNIFORM_BUFFER, sizeof frame, &frame, GL_STREAM_DRAW);
}

// Leaves would hide what a colouring is there to show.
void Renderer::drawGrowth(const DrawList& list, Style style) const {
  if (!list.showsGrowth) return;
  for (const TubePass& pass : tubePasses_) pass.draw(style == Style::Depth, tubeShare_);
  mesh_.draw(style == Style::Depth, instanceShare_);
  for (const CoverPass& cover : covers_) cover.draw(style == Style::Depth);
  for (size_t i = 0; i < layerCount; ++i) {
    if (isThin(meshOfLayer[i]) && list.colouring.by != Colouring::By::Nature) continue;
    instancePass_.draw(meshOfLayer[i], layers_[i], style, instanceShare_);
  }
}

}  // namespace pleach::gl
