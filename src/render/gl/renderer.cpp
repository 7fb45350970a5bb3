#include "render/gl/renderer.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include "base/bytes.hpp"
#include "render/sky_colors.hpp"

namespace pleach::gl {
namespace {

// The block of the same name in shaders/frame.glsl.
struct Frame {
  Mat4 toClip, fromClip;
  Vec3 eye;
  float pixelAngle;
  Vec3 towardSun;
  float metre;
  Vec3 middle;
  float groundLevel;
  float gridSpacing, extent, daylight, floorLevel;
  glm::ivec3 counts;
  float groundExtent;
  SkyColors colors;
  Vec4 volume, volumeSize, feet;
  Vec3 parallel;
  float style;
  float wind, windSeconds, refinement, fading;
  std::array<Spot, DrawList::mostSpots> spots;
  Vec4 lampAtlas, siteAtlas, growthAtlas;
  std::array<Mat4, 2> toSiteShadow, toShadow;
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

Renderer::Renderer() {
  for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
    glSamplerParameteri(uncompared_, filter, GL_NEAREST);
  glBindSampler(ShadowDepthUnit, uncompared_);
}

void Renderer::draw(const DrawList& list, ShapeMirror& shapes, ImDrawData* panels) {
  if (!list.views.empty()) prepare(list, shapes, panels);
  glBindFramebuffer(GL_FRAMEBUFFER, list.framebuffer);
  glClearColor(0, 0, 0, list.passthrough ? 0 : 1);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  if (list.views.empty()) return;
  for (size_t i = 0; i < list.views.size(); ++i) drawView(list, i);
  if (list.boards.empty()) panels_.draw(panels);
}

void Renderer::prepare(const DrawList& list, ShapeMirror& shapes, ImDrawData* panels) {
  realDepth_.upload(list.views);
  if (!list.boards.empty()) boards_.paint(panels_, panels);
  const bool sitesChanged = sites_.update(list, budgetOfPass(list) * 2 / 3);
  const bool reshaped =
      props_.upload(list.props) || shadowedGrowth_ != list.showsGrowth || shapes.hasChanged();
  shadowedGrowth_ = list.showsGrowth;
  const bool changed = takeChanges(list, shapes) || reshaped;
  occlusion_.update(list, shapes, reshaped, sitesChanged);

  glDisable(GL_SCISSOR_TEST);
  glDisable(GL_BLEND);
  glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  glEnable(GL_DEPTH_TEST);
  glDepthFunc(GL_LEQUAL);

  castSunShadows(list, changed);
  castFixedShadows(list, sitesChanged);
  if (list.style != DrawList::Style::Lines) return;
  if (!outlines_) outlines_.emplace();
  outlines_->begin(list.views[0]);
  setFrame(list, list.views[0]);
  props_.draw(instancePass_, Style::Depth);
  sites_.draw(list, true);
  drawGrowth(list, Style::Depth);
}

// In XR the budget pays for one tile in a frame, so the two take turns.
void Renderer::castSunShadows(const DrawList& list, bool changed) {
  size_t allowance = list.views.size() > 1 || list.passthrough ? 1 : 2;
  bindAt(ShadowDepthUnit, 0);
  shadows_.update(growthViewsOf(list), changed, allowance, [&](const Mat4& view) {
    const float far = 100 * glm::length(list.bounds.size()) + 1e-3F;
    setFrame(list, view, list.bounds.centre() + list.towardSun * far,
             2 / (shadowSide * far * glm::length(Vec3(glm::transpose(view)[0]))));
    props_.draw(instancePass_, Style::Depth);
    drawGrowth(list, Style::Depth);
  });
  bindAt(ShadowDepthUnit, shadows_.texture());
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
  setFrame(list, view);

  // Only props are in the depth buffer yet, so a prop shows through props and nothing else.
  glEnable(GL_CULL_FACE);
  props_.draw(instancePass_, Style::Lit);
  // That helps in editing, and has no place in a picture or a drawing.
  if (list.refinement == 0 && list.style == DrawList::Style::Natural)
    translucent(GL_GREATER, [this] { props_.draw(instancePass_, Style::Ghost); });
  glDisable(GL_CULL_FACE);
  sites_.draw(list, false);
  diagram_.draw(instancePass_, Style::Plain);
  // Real things wipe out the props behind them.
  realDepth_.draw(view, index);
  occluders_.draw(instancePass_, Style::Depth);
  heat_.draw();
  const auto fadeBy = [this](float share) {
    glBindBuffer(GL_UNIFORM_BUFFER, frame_);
    glBufferSubData(GL_UNIFORM_BUFFER, offsetof(Frame, fading), sizeof share, &share);
  };
  if (list.fading > 0) fadeBy(list.fading);
  drawGrowth(list, Style::Lit);
  if (list.fading > 0) fadeBy(0);
  backdrop_.draw(list);
  if (list.style == DrawList::Style::Lines) translucent(GL_ALWAYS, [this] { outlines_->draw(); });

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

// Returns whether anything grown that casts a shadow has changed.
bool Renderer::takeChanges(const DrawList& list, ShapeMirror& shapes) {
  heat_.update(list.heat);
  diagram_.upload(list.diagram);
  overlay_.upload(list.overlay);
  gear_.upload(list.gear);
  occluders_.upload(list.occluders);
  beams_.uploadAll(beamsOf(list));
  bool changed = mesh_.update(shapes.mesh);
  size_t instanceTriangles = mesh_.size(), leaves = 0;
  for (size_t i = 0; i < layerCount; ++i) {
    Mirrored<Instance>& layer = shapes.layers[i];
    if (holdsSprigs(i)) {
      leaves += layer.size();
      continue;
    }
    changed = changed || !layer.changed.empty() || layer.size() != layers_[i].size();
    layers_[i].upload(layer.items, layer.changed);
    layer.forgetChanges();
    instanceTriangles += layer.size() * instancePass_.triangles(meshOfLayer[i]);
  }

  // Sites and props come first. Of the rest, leaves may take three fifths. Then instances may take two
  // thirds, and more if the tubes leave it.
  const size_t perPass = budgetOfPass(list) - sites_.triangles();
  size_t budget = perPass - std::min(2 * props_.triangles(instancePass_) + overlay_.triangles(instancePass_) +
                                         diagram_.triangles(instancePass_) + gear_.triangles(instancePass_),
                                     perPass / 2);

  View judged = list.views[0];
  judged.viewport.w = std::max(static_cast<int>(static_cast<float>(judged.viewport.w) * list.detail), 1);
  // Meadows may take half, and all that is plainly not needed otherwise.
  const size_t others = 2 * instanceTriangles + 100 * leaves +
                        100 * (shapes.segments.items.size() + shapes.redrawn.items.size());
  const size_t forCovers = budget - std::min(others, budget / 2);
  changed = changed || covers_.size() != shapes.covers.size();
  covers_.resize(shapes.covers.size());
  for (size_t i = 0; i < covers_.size(); ++i)
    changed = covers_[i].update(shapes.covers[i], judged, forCovers / covers_.size()) || changed;
  if (!covers_.empty()) budget -= forCovers;
  changed = takeSprigs(list, shapes, judged, budget * 3 / 5) || changed;
  // By what they could come to, so that the tubes are not rebuilt whenever the leaves are.
  budget -= std::min(400 * leaves, budget * 3 / 5);
  const size_t tubeBudget = budget - std::min(instanceTriangles, budget * 2 / 3);
  const bool both = !shapes.segments.items.empty() && !shapes.redrawn.items.empty();
  size_t tubeTriangles = 0;
  Dress withoutCalluses;
  withoutCalluses.byOwner = dress_.byOwner;
  for (size_t i = 0; i < tubes_.size(); ++i) {
    Mirrored<Segment>& segments = i == 0 ? shapes.segments : shapes.redrawn;
    if (tubes_[i].update(segments, shapes.bounds, judged, tubeBudget / (both ? 2 : 1), list.colouring,
                         i == 0 ? dress_ : withoutCalluses)) {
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

// It also takes the looks, and paints what they need.
bool Renderer::takeSprigs(const DrawList& list, ShapeMirror& shapes, const View& view, size_t budget) {
  const Dress before = std::exchange(dress_, {shapes.read(looksReadout), shapes.read(callusesReadout)});
  bool changed = !std::equal(before.byOwner.begin(), before.byOwner.end(), dress_.byOwner.begin(),
                             dress_.byOwner.end(), sameBits<Look>);
  for (size_t i = 0; i < layerCount; ++i) {
    Mirrored<Instance>& layer = shapes.layers[i];
    if (!holdsSprigs(i)) continue;
    changed = changed || layer.hasChanged();
    layer.forgetChanges();
  }
  // In lines, small leaves would be a blot.
  changed = sprigs_.detail.update(shapes, dress_, changed, view, budget,
                                  list.style == DrawList::Style::Lines ? 10 : 5);
  if (changed) sprigs_.uploadSheets();
  SprigStore& store = sprigs_.detail.store;
  store.needGround(list.floor);
  if (shapes.segments.size() + shapes.redrawn.size() != 0) store.needBark(Kindred::None);
  for (const Look& look : dress_.byOwner) store.needBark(look.kindred);
  sprigs_.uploadPaintings();
  return changed;
}

// Each frame of a still is shifted within a pixel, by the R2 sequence.
void Renderer::setFrame(const DrawList& list, const View& view) {
  const Vec2 shift =
      glm::fract(0.5F + static_cast<float>(list.refinement) * Vec2(0.7548777F, 0.5698403F)) - 0.5F;

  setFrame(list,
           glm::translate(Mat4(1), Vec3(2.0F * shift / Vec2(view.viewport.z, view.viewport.w), 0)) *
               view.projection * view.view,
           view.eye(), view.pixelAngle(),
           view.parallelFrom > 0 ? -Vec3(glm::transpose(view.view)[2]) : Vec3(0), list.wind);
}

void Renderer::setFrame(const DrawList& list, const Mat4& toClip, Vec3 eye, float pixelAngle, Vec3 parallel,
                        float wind) {
  const float extent = std::max(glm::length(list.bounds.size()), 1e-3F);
  Bounds ground = list.bounds;
  ground.include(list.siteBounds);
  const float groundExtent = std::max(glm::length(ground.size()), extent);
  const float gridded = std::max(extent, std::min(groundExtent, 30 / list.metresPerUnit));
  Frame frame{toClip,
              glm::inverse(glm::dmat4(toClip)),
              eye,
              pixelAngle,
              list.towardSun,
              1 / list.metresPerUnit,
              ground.centre(),
              list.groundLevel,
              std::pow(10.0F, std::round(std::log10(gridded * list.metresPerUnit / 12))) / list.metresPerUnit,
              extent,
              list.daylight,
              std::min(list.floorLevel, list.groundLevel),
              glm::ivec3(list.spots.size(), list.passthrough ? 1 : 0, static_cast<int>(list.paper)),
              groundExtent,
              SkyColors(list),
              occlusion_.volume,
              occlusion_.volumeSize,
              occlusion_.feet,
              parallel,
              static_cast<float>(list.style),
              wind,
              list.windSeconds,
              static_cast<float>(list.refinement)};
  std::copy(list.spots.begin(), list.spots.end(), frame.spots.begin());

  frame.lampAtlas = lampShadows_.layout();
  frame.siteAtlas = siteShadows_.layout();
  frame.growthAtlas = shadows_.layout();
  std::copy(shadows_.drawnViews().begin(), shadows_.drawnViews().end(), frame.toShadow.begin());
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
  for (size_t i = 0; i < layerCount; ++i)
    instancePass_.draw(meshOfLayer[i], layers_[i], style, instanceShare_);
  // Last, since what discards pixels gains most from the depth that is already there.
  if (list.colouring.by == Colouring::By::Nature)
    sprigs_.draw(style == Style::Depth, style == Style::Lit && !list.passthrough);
}

}  // namespace pleach::gl
