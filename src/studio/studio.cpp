#include "studio/studio.hpp"

#include <imgui.h>

namespace pleach {
namespace {

constexpr float fullTriangleBudget = 3'000'000;
constexpr float narrowScreen = 560;

}  // namespace

void Studio::open(Link link) {
  document.open(std::move(link.text));
  const Design& design = *document.design();
  playback.begin(design, link.step);
  if (reducedMotion) playback.seek(link.step.value_or(design.steps()));
  camera.reset(link.view);
  inspector_.select(design.blocks.empty() ? "" : design.blocks[0].name);
  shapesAreCurrent_ = false;
}

Link Studio::link() const {
  // While it plays, the sender means the design rather than the moment.
  const bool atEnd = playback.playing() || playback.now() == document.design()->steps();
  return {document.text(), atEnd ? std::nullopt : std::optional(playback.now()), camera.chosenView()};
}

void Studio::receive(std::span<const uint8_t> patch, uint32_t step, bool stopped, bool stale) {
  shapes.apply(patch);
  shapesAreCurrent_ = !stale;
  if (!stale) playback.arrive(step, stopped);
}

void Studio::handle(const ScreenEvent& event) {
  if (navigation_.active() || !gui_.handle(event)) navigation_.handle(event, camera);
}

void Studio::wheel(Vec2 pixel, float pixels) {
  if (!gui_.scroll(pixel, pixels)) camera.zoom(std::exp(pixels * 0.0015F), pixel);
}

bool Studio::key(std::string_view key, bool down, bool control, bool shift) {
  return gui_.key(key, down, control, shift) ||
         (down && !control && Navigation::press(key, shift, screen_, camera));
}

Studio::Frame Studio::frame(float seconds, Screen screen) {
  screen_ = screen;
  gui_.beginFrame(screen.size, screen.pixelRatio, seconds);
  if (inspectorOpen) screen_.covered = showInspector();
  ImDrawData* panels = gui_.endFrame();

  const Design& design = *document.design();
  if (std::exchange(knownRevision_, document.goodRevision()) != document.goodRevision())
    playback.redesign(design);
  playback.tick(seconds);
  const bool gliding = camera.update(reducedMotion ? infinity : seconds, subject(), screen_);

  Scene scene{.views = {camera.view()}, .triangleBudget = triangleBudget(seconds)};
  scene.groundLevel = shapes.groundLevel();
  scene.metresPerUnit = design.settings.number("unit");
  return {std::move(scene), panels, gliding || playback.playing() || gui_.busy()};
}

// Returns how much of the screen it covers.
Vec2 Studio::showInspector() {
  constexpr float gap = 10;
  const bool below = screen_.size.x < narrowScreen && screen_.size.y > screen_.size.x;
  const Vec2 size = below ? Vec2(screen_.size.x - 2 * gap, std::floor(screen_.size.y * 0.48F))
                          : Vec2(300, screen_.size.y - 2 * gap);
  const Vec2 corner = screen_.size - size - gap;
  ImGui::SetNextWindowPos({corner.x, corner.y});
  ImGui::SetNextWindowSize({size.x, size.y});
  if (ImGui::Begin("Inspector", nullptr, ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove))
    inspector_.show(document);
  ImGui::End();
  return below ? Vec2(0, size.y + gap) : Vec2(size.x + gap, 0);
}

// What the camera frames. A seedling gets room to grow into.
Bounds Studio::subject() const {
  if (!shapesAreCurrent_) return {};
  Bounds bounds = shapes.bounds.empty() ? Bounds{Vec3(-1, 0, -1), Vec3(1)} : shapes.bounds;
  const float early = 1 - std::min(static_cast<float>(playback.shown()) / 60, 1.0F);
  const float room = glm::length(bounds.size());
  if (playback.shown() < document.design()->steps()) bounds.high.y += early * room * 0.5F;
  return bounds;
}

// Detail gives way while frames run late, and comes back when they do not.
uint32_t Studio::triangleBudget(float seconds) {
  if (seconds > 0.045F) effort_ = std::max(effort_ * 0.93F, 0.25F);
  if (seconds < 0.02F) effort_ = std::min(effort_ * 1.01F, 1.0F);
  return static_cast<uint32_t>(fullTriangleBudget * effort_);
}

}  // namespace pleach
