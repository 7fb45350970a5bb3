#include "render/gl/renderer.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

#include "render/shadow_views.hpp"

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
  glm::ivec3 counts;
  float groundExtent;
  std::array<Spot, DrawList::mostSpots> spots;
  Vec4 lampAtlas, siteAtlas;
  std::array<Mat4, 2> toSiteShadow;
  std::array<Mat4, mostLampViews> toLampShadow;
};

// Each view has this many triangles, and so have the shadows.
size_t budgetOfPass(const DrawList& list) { return list.triangleBudget / (list.views.size() + 1); }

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
  const bool sitesChanged = sites_.update(list, budgetOfPass(list) * 2 / 3);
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
  castFixedShadows(list, sitesChanged);
}

// The sun's pass has left the sites' share of its budget, which pays for one tile. A single view can afford
// more.
void Renderer::castFixedShadows(const DrawList& list, bool sitesChanged) {
  const bool blockersChanged = blockers_.upload(list.blockers);
  const size_t each = sites_.triangles() + blockers_.triangles(instancePass_) + 1;
  size_t allowance =
      list.views.size() > 1 ? (each < 10'000 ? 2 : 1) : std::max<size_t>(list.triangleBudget / each, 2);
  const auto drawSites = [&](const Mat4& view) {
    setFrame(list, view, Vec3(0), 0);
    sites_.draw(list, true);
  };
  siteShadows_.update(siteViewsOf(list), sitesChanged, allowance, drawSites);
  lampShadows_.update(lampViewsOf(list), sitesChanged || blockersChanged, allowance, [&](const Mat4& view) {
    drawSites(view);
    blockers_.draw(instancePass_, Style::Depth);
  });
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
  sites_.draw(list, false);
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

  // Sites and props come first. Of the rest, instances may take two thirds, and more if the tubes leave it.
  const size_t perPass = budgetOfPass(list) - sites_.triangles();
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
  Bounds ground = list.bounds;
  ground.include(list.siteBounds);
  const float groundExtent = std::max(glm::length(ground.size()), extent);
  const float gridded = std::max(extent, std::min(groundExtent, 30 / list.metresPerUnit));
  Frame frame{toClip,
              glm::inverse(glm::dmat4(toClip)),
              shadows_.toClip(),
              eye,
              pixelAngle,
              list.towardSun,
              shadows_.radius(),
              ground.centre(),
              list.groundLevel,
              std::pow(10.0F, std::round(std::log10(gridded * list.metresPerUnit / 12))) / list.metresPerUnit,
              extent,
              list.daylight,
              std::min(list.floorLevel, list.groundLevel),
              glm::ivec3(list.spots.size(), list.passthrough ? 1 : 0, static_cast<int>(list.paper)),
              groundExtent};
  std::copy(list.spots.begin(), list.spots.end(), frame.spots.begin());

  frame.lampAtlas = lampShadows_.layout();
  frame.siteAtlas = siteShadows_.layout();
  std::copy(siteShadows_.drawnViews().begin(), siteShadows_.drawnViews().end(), frame.toSiteShadow.begin());
  std::copy(lampShadows_.drawnViews().begin(), lampShadows_.drawnViews().end(), frame.toLampShadow.begin());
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
