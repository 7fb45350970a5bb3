#include "studio/studio.hpp"

#include <fmt/core.h>
#include <imgui.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "models/meadow/tables.hpp"
#include "studio/tools/goal_tool.hpp"
#include "studio/tools/look_tool.hpp"
#include "studio/tools/snapping.hpp"
#include "studio/tools/view_tool.hpp"
#include "world/tables.hpp"

namespace pleach {
namespace {

constexpr float fullTriangleBudget = 3'000'000;
// A Quest 2 draws 750,000 in a frame. The rest is for the panels, and for rounding up to whole batches.
constexpr float headsetTriangleBudget = 700'000;
constexpr float slowestScreenRate = 30;  // Of a phone that saves power.
constexpr float narrowScreen = 560;
constexpr float handlePixels = 80;
constexpr float personMetres = 1.75F;
constexpr int keyboardPointer = INT32_MAX;

constexpr std::array<std::pair<std::string_view, std::string_view>, 9> shortcuts{{{"Escape", "escape"},
                                                                                  {"Delete", "delete"},
                                                                                  {"Backspace", "delete"},
                                                                                  {"w", "move"},
                                                                                  {"e", "turn"},
                                                                                  {"r", "scale"},
                                                                                  {"d", "copy"},
                                                                                  {"h", "hide"},
                                                                                  {"l", "switch"}}};

bool liesOnTheGround(const Workspace& workspace) {
  const Vec3 size = workspace.bounds().size();
  return workspace.has(meadowKind) ||
         (!workspace.sites().empty() && size.y < 0.15F * std::min(size.x, size.z)) ||
         (workspace.playback.shown() > 30 && size.y < 0.05F * std::min(size.x, size.z));
}

}  // namespace

void Studio::open(const Link& link) {
  state.open(link);
  if (reducedMotion)
    state.workspace.playback.seek(link.step.value_or(state.workspace.document.design()->steps()));
  camera.reset(link.view);
  if (immersion_) immersion_->presentAgain();
  if (viewfinder_) viewfinder_->site.redesigned();
  shapesAreCurrent_ = false;
}

void Studio::setAside() {
  aside_ = {link(), state.workspace.document, state.workspace.hidden()};
  aside_->link.text = state.workspace.document.goodText();
  pacing_ = {};
}

void Studio::takeBack() {
  PLEACH_ASSERT(aside_);
  open(aside_->link);
  state.workspace.document.resume(std::move(aside_->document));
  for (const std::string& name : aside_->hidden) state.workspace.hide(name, true);
  aside_.reset();
  showing_ = Showing::Own;
  pacing_ = {};
}

Link Studio::link() const {
  const Workspace& workspace = state.workspace;
  // While it plays, the sender means the design rather than the moment.
  const uint32_t step = workspace.playback.playing() ? workspace.playback.length() : workspace.playback.now();
  return {workspace.document.text(),
          step == workspace.document.design()->steps() ? std::nullopt : std::optional(step),
          camera.chosenView()};
}

void Studio::receive(const PatchSource& patch, uint32_t step, bool stopped, bool stale) {
  const bool held = !state.workspace.shapes.read(switchesReadout).empty();
  state.workspace.shapes.apply(patch);
  state.workspace.switched = held || !state.workspace.shapes.read(switchesReadout).empty();
  shapesAreCurrent_ = !stale;
  shapesAreOutdated_ = false;
  grownPoints_.reset();
  hasLeaves_ = false;
  for (size_t i = 0; i < layerCount; ++i)
    hasLeaves_ =
        hasLeaves_ || (holdsLeaves(static_cast<Layer>(i)) && state.workspace.shapes.layers[i].size() != 0);
  if (!stale) state.workspace.playback.arrive(step, stopped);
}

void Studio::fadeGrowth() {
  shapesAreOutdated_ = true;
  state.workspace.playback.arrive(state.workspace.playback.shown(), false);
}

// It takes a moment each way, so that a short wait does not flash.
bool Studio::fade(DrawList& list, float seconds) {
  const float most = reducedMotion || refinement_ != 0 ? 1 : 4 * seconds, wanted = shapesAreOutdated_ ? 1 : 0;
  list.fading = fading_ = std::clamp(wanted, fading_ - most, fading_ + most);
  return fading_ != wanted;
}

void Studio::showResults(Results results) {
  const Block* selected = state.workspace.selected();
  if (immersion_ && selected != nullptr && selected->is(studyKind) && state.pane == StudioState::Pane::None &&
      state.studies().results().maps.size() < results.maps.size())
    state.pane = StudioState::Pane::Studies;
  // The legend needs a frame to find its size.
  if (results.maps.size() != state.studies().results().maps.size()) gui_.wake();
  state.studies().show(std::move(results));
}

Pointer Studio::pointerOf(const ScreenEvent& event) const {
  if (viewfinder_) return {viewfinder_->rayThrough(event.pixel), viewfinder_->anglePerPixel() * 20};
  return {camera.rayThrough(event.pixel), camera.anglePerPixel() * (event.touch ? 20.0F : 9.0F),
          event.secondary};
}

Sight Studio::sight() {
  return [this](Vec2 pixel) {
    state.workspace.refresh();
    const Pick seen = pickAnything(state.workspace, pointerOf({Phase::Move, 0, pixel}));
    return seen ? std::optional(seen.point) : std::nullopt;
  };
}

void Studio::handle(const ScreenEvent& event) {
  if (state.breeding.isOpen()) return state.breeding.handle(event, screen_.size);
  Workspace& workspace = state.workspace;
  const Pointer pointer = pointerOf(event);
  workspace.refresh();
  if (toolPointer_) {
    if (event.id != *toolPointer_) return;
    if (event.phase == Phase::Move) return state.tools.move(workspace, pointer);
    state.tools.release(workspace, event.phase == Phase::Cancel);
    toolPointer_.reset();
    return;
  }
  const bool placing = viewfinder_ && !viewfinder_->site.placed();
  if (showing_ == Showing::Own && !(viewfinder_ ? viewfinder_->gesturing() : navigation_.active())) {
    if (gui_.handle(event)) return;
    if (event.phase == Phase::Move) return state.hover(pointer);
    if (event.phase == Phase::Press && (!event.secondary || state.tools.is(selectTool))) {
      if (!placing && !event.secondary && state.tools.press(workspace, pointer)) toolPointer_ = event.id;
      if (toolPointer_) return;
      tap_ = event;
    }
  }
  if (tap_ && (event.id != tap_->id || event.phase == Phase::Cancel ||
               glm::distance(event.pixel, tap_->pixel) > (event.touch ? 10.0F : 4.0F))) {
    tap_.reset();
  }
  if (tap_ && event.phase == Phase::Move) return;
  viewfinder_ ? viewfinder_->gesture(event) : navigation_.handle(event, camera, sight());
  if (!tap_ || event.phase != Phase::Release) return;
  const Pointer tapped = pointerOf(*std::exchange(tap_, {}));
  placing ? viewfinder_->site.tap(Vec3(0)) : state.tap(tapped);
}

void Studio::wheel(Vec2 pixel, float pixels) {
  if (state.breeding.isOpen()) return state.breeding.zoom(pixel, screen_.size, std::exp(-pixels * 0.0015F));
  if (!gui_.scroll(pixel, pixels)) camera.zoom(std::exp(pixels * 0.0015F), pixel, sight());
}

bool Studio::key(std::string_view key, bool down, bool control, bool shift) {
  if (state.pane == StudioState::Pane::None) Gui::releaseKeys();
  if (gui_.key(key, down, control, shift)) return true;
  if (!down || control) return false;
  for (const auto& [name, command] : shortcuts) {
    if (name == key && showing_ == Showing::Own) return state.run(command);
  }
  if (key == "p" && state.pane != StudioState::Pane::None) {
    gui_.takeKeys();
    return true;
  }
  // The keyboard's pointer is the middle of the view.
  const auto point = [this](Phase phase) { handle({phase, keyboardPointer, screen_.free() / 2.0F}); };
  if (key == "Enter") {
    point(Phase::Press);
    point(Phase::Release);
    return true;
  }
  if (!Navigation::press(key, shift, screen_, camera, sight())) return false;
  point(Phase::Move);
  return true;
}

void Studio::advance(float seconds) {
  state.showsStudies = showing_ == Showing::Own;
  state.advance(seconds);
  gui_.beginFrame(screen_.size, screen_.pixelRatio, seconds);
  if (showing_ == Showing::Own && state.pane != StudioState::Pane::None) screen_.covered = showPane();
  // Clear of the tools at the left of a wide screen, which take two columns on a low one, and of the ways
  // into XR at the foot of a narrow one.
  const bool narrow = screen_.size.x < narrowScreen;
  const float left = narrow ? 8 : screen_.size.y < 530 ? 136 : 82;
  if (screen_.covered.y == 0)
    state.showLegend({left, screen_.size.y - screen_.bars.y - (narrow ? 54 : 10)}, 240);
  state.workspace.refresh();
}

ImDrawData* Studio::finishPanels() {
  const Dimension reading = showing_ == Showing::WithPerson ? Dimension{footOfPerson() + up * personMetres,
                                                                        fmt::format("{} m", personMetres)}
                                                            : state.reading();
  const View view = viewfinder_ ? viewfinder_->view() : camera.view();
  const auto inFront = [&view](Vec3 point) { return (view.view * Vec4(point, 1)).z < 0; };
  for (size_t i = 0; state.sunDiagram && i < state.sunDiagram->labels.size(); ++i) {
    if (const Dimension& mark = state.sunDiagram->labels[i]; inFront(mark.at))
      Gui::caption(pixelOf(mark.at), mark.text);
  }
  for (const Dimension& number :
       state.tools.is(goalTool) ? numbersOfGoal(state.workspace) : std::vector<Dimension>()) {
    if (inFront(number.at)) Gui::caption(pixelOf(number.at) + Vec2(18, -10), number.text);
  }
  if (!reading.text.empty() && inFront(reading.at)) Gui::label(pixelOf(reading.at), reading.text);
  if (camera.parallel() && !viewfinder_)
    Gui::scaleBar(screen_.free() - Vec2(16, refinement_ != 0 ? 16 : 62),
                  camera.unitsPerPixel() * state.workspace.blocks().design().metresPerUnit());
  return gui_.endFrame();
}

// Elevations are named from the front, which looks along -z.
void Studio::takeSide() {
  using Side = LookTool::Side;
  LookTool& look = state.tools.get<LookTool>();
  if (const auto side = std::exchange(look.wanted, {}); side == Side::Perspective) {
    camera.lookInPerspective();
  } else if (side) {
    camera.lookParallel(90 * std::max(static_cast<float>(*side) - 2, 0.0F), side == Side::Plan ? 90 : 0);
  }
  const LinkView place = camera.place();
  look.side = !camera.parallel() ? Side::Perspective
              : place[4] > 45    ? Side::Plan
                                 : static_cast<Side>(2 + (std::lround(place[3] / 90) & 3));
}

Studio::Frame Studio::frame(float seconds, Screen screen) {
  screen_ = screen;
  if (state.breeding.isOpen()) {
    const bool growing = state.breeding.advance(reducedMotion ? infinity : seconds);
    gui_.beginFrame(screen_.size, screen_.pixelRatio, seconds);
    Frame frame{state.breeding.onScreen(screen.size, screen.pixelRatio), gui_.endFrame(), growing};
    frame.list.triangleBudget = static_cast<uint32_t>(fullTriangleBudget);
    return frame;
  }
  advance(seconds);
  if (state.tools.get<ViewTool>().wanted) camera.reset(std::exchange(state.tools.get<ViewTool>().wanted, {}));
  takeSide();
  state.tools.get<ViewTool>().view = camera.place();
  camera.overlooks = liesOnTheGround(state.workspace);
  camera.setFlat(state.workspace.flat());
  // The view holds still under a drag.
  const bool gliding = !toolPointer_ && camera.update(reducedMotion ? infinity : seconds, subject(), screen_);
  const View view = camera.view();
  DrawList list =
      state.list(camera.rayThrough(screen_.free() / 2.0F).origin, handlePixels * camera.anglePerPixel());
  list.views = {view};
  const LinkView place = camera.place();
  list.focus = {place[0], place[1], place[2]};
  list.focusRadius = list.nearRadius = 0.6F * std::abs(place[5]);
  Breeze& breeze = state.tools.get<LookTool>().breeze;
  breeze.advance(seconds, state.workspace.playback.playing(), reducedMotion);
  const bool windy = hasLeaves_ && breeze.stirs() && refinement_ == 0 && !camera.flat();
  if (windy) breeze.stir(list);
  list.refinement = refinement_;
  if (showing_ == Showing::WithPerson)
    list.props.add(Mesh::Person, footOfPerson(), Vec3(personMetres), Quat(1, 0, 0, 0), rgb(0xc8502e));
  list.paper = camera.flat() ? DrawList::Paper::Flat : DrawList::Paper::None;
  pacing_.count(seconds, slowestScreenRate);
  list.triangleBudget = static_cast<uint32_t>(fullTriangleBudget * (refinement_ != 0 ? 1 : effort()));
  ImDrawData* panels = finishPanels();
  const bool fading = fade(list, seconds);
  return {std::move(list), panels,
          gliding || fading || windy || state.workspace.playback.playing() || gui_.busy()};
}

void Studio::enterXr(XrMode mode) {
  if (mode == XrMode::PhoneAr) viewfinder_.emplace(state.workspace);
  if (mode != XrMode::PhoneAr) immersion_.emplace(state, gui_, mode == XrMode::HeadsetAr);
  state.workspace.onSite = mode != XrMode::Vr;
  // In a headset, the legend is in the pane.
  if (immersion_ && state.pane == StudioState::Pane::None && state.workspace.has(studyKind))
    state.pane = StudioState::Pane::Studies;
  if (state.workspace.onSite) state.breeding.run("close");
  pacing_ = {};
}

void Studio::leaveXr() {
  if (toolPointer_) handle({Phase::Release, *toolPointer_, Vec2(0)});
  tap_.reset();
  immersion_.reset();
  viewfinder_.reset();
  pacing_ = {};
  state.workspace.onSite = false;
}

Studio::Frame Studio::viewfinderFrame(float seconds, const XrInput& input, Screen screen) {
  screen_ = screen;
  if (!input.eyes.empty()) screen_.pixelRatio = static_cast<float>(input.eyes[0].viewport.w) / screen.size.y;
  state.workspace.refresh();
  viewfinder_->update(input, seconds, screen.size);
  advance(seconds);
  const View view = viewfinder_->view();
  DrawList list = state.list(view.eye(), handlePixels * viewfinder_->anglePerPixel());
  list.framebuffer = input.framebuffer;
  if (!input.eyes.empty()) list.views = {view};
  viewfinder_->site.dress(list, input);
  return {std::move(list), finishPanels(), true};
}

Studio::Frame Studio::frame(float seconds, const XrInput& input, Screen screen) {
  Frame frame = viewfinder_ ? viewfinderFrame(seconds, input, screen) : Frame{.moving = true};
  DrawList& list = frame.list;
  if (immersion_) list = immersion_->frame(input, seconds, shapesAreCurrent_, frame.panels);
  // A system's own menu slows the frames behind it.
  if (input.focused) pacing_.count(seconds, input.frameRate);
  list.triangleBudget = static_cast<uint32_t>(headsetTriangleBudget * effort());
  list.detail = effort();
  fade(list, seconds);
  // Lines would take each eye's geometry twice.
  if (list.style == DrawList::Style::Lines) list.style = DrawList::Style::White;
  Breeze& breeze = state.tools.get<LookTool>().breeze;
  breeze.advance(seconds, true, reducedMotion);
  if (hasLeaves_) breeze.stir(list);
  return frame;
}

// Returns how much of the screen it covers.
Vec2 Studio::showPane() {
  constexpr float gap = 10;
  const bool below = screen_.size.x < narrowScreen && screen_.size.y > screen_.size.x;
  const float tallest =
      state.pane == StudioState::Pane::Inspector || state.pane == StudioState::Pane::Studies ? infinity : 640;
  const Vec2 size =
      below ? Vec2(screen_.size.x - 2 * gap, std::floor(screen_.size.y * 0.44F))
            : Vec2(300, std::min(screen_.size.y - screen_.bars.x - screen_.bars.y - 2 * gap, tallest));
  state.showPane({screen_.size.x - screen_.notch - size.x - gap,
                  below ? screen_.size.y - screen_.bars.y - size.y - gap : screen_.bars.x + gap},
                 size);
  return below ? Vec2(0, size.y + gap) : Vec2(size.x + gap, 0);
}

Subject Studio::subject() {
  if (!shapesAreCurrent_) return {};
  if (!camera.follows()) {
    Subject subject{state.workspace.bounds()};
    subject.everything.include(state.workspace.siteBounds());
    if (state.sunDiagram) subject.everything.include(state.sunDiagram->bounds());
    return subject;
  }
  if (!grownPoints_) grownPoints_ = samplePoints(state.workspace.shapes);
  Subject subject = subjectOf(state.workspace, *grownPoints_, camera.overlooks);
  if (state.sunDiagram) {
    const Bounds dome = state.sunDiagram->bounds();
    for (Bounds* bounds : {&subject.bounds, &subject.everything}) bounds->include(dome);
    for (const Dimension& mark : state.sunDiagram->labels) subject.points.push_back(mark.at);
  }
  if (showing_ == Showing::WithPerson)
    subject.bounds.include(footOfPerson() + up * (personMetres / 2), personMetres / 2);
  return subject;
}

// Before the building that is nearest the usual view, on whatever ground there is.
Vec3 Studio::footOfPerson() const {
  const Workspace& workspace = state.workspace;
  const Bounds bounds = workspace.bounds();
  const Vec3 from(bounds.centre().x, 1.5F, bounds.high.z + 1);
  const auto wall = workspace.scene().siteHit(from, {0, 0, -bounds.size().z}, 0.5F);
  const Vec3 at = wall ? from - Vec3(0, 0, std::max(wall->share * bounds.size().z - 1.5F, 0.0F)) : from;
  return {at.x, floorUnder(workspace, at), at.z};
}

void Studio::lookAtPerson() {
  const Vec3 foot = footOfPerson();
  camera.reset(LinkView{foot.x, foot.y + 1.5F, foot.z, 24, 8, 12});
}

}  // namespace pleach
