#include "studio/studio.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "support/designs.hpp"

namespace pleach::test {

TEST_CASE("a text with errors leaves the last good design, and gestures undo as one") {
  Document document;
  document.open("seed 1");
  document.change("seed 2", "typing");
  document.change("seed 2x", "typing");
  CHECK(document.diagnostics().size() == 1);
  CHECK(document.goodText() == "seed 2");
  document.undo();
  CHECK(document.text() == "seed 1");
  CHECK_FALSE(document.canUndo());
  document.redo();
  CHECK(document.text() == "seed 2x");
}

TEST_CASE("playback waits for the simulation, and pauses at the design's end or the link's step") {
  const std::optional<uint32_t> linkStep = GENERATE(std::optional<uint32_t>(), 40U, 900U);
  Playback playback;
  playback.begin(*designOf("steps 100"), linkStep);
  for (int frame = 0; frame < 600; ++frame) playback.tick(1.0 / 60);
  CHECK(playback.target() < 50);
  for (int frame = 0; frame < 600; ++frame) {
    playback.arrive(playback.target(), false);
    playback.tick(1.0 / 60);
  }
  CHECK(playback.target() == linkStep.value_or(100));
  CHECK_FALSE(playback.playing());
}

TEST_CASE("the camera keeps every example's growth in the part of the screen that panels leave") {
  const World world = grown(example(GENERATE("sl1", "coral", "woven-tower", "blossom")));
  const Screen screen =
      GENERATE(Screen{{1400, 800}, 1, {310, 0}}, Screen{{390, 700}, 2, {0, 340}}, Screen{{390, 700}});
  Camera camera;
  camera.reset({});
  camera.update(infinity, world.shapes().bounds, screen);
  const View view = camera.view();
  Bounds seen;
  for (size_t i = 0; i < world.segments().size(); ++i) {
    const Vec4 clip = view.projection * view.view * Vec4(world.segments()[i].to, 1);
    seen.include(Vec3((Vec2(clip.x, -clip.y) / clip.w + 1.0F) / 2.0F * screen.size / screen.free(), 0));
  }
  CHECK(std::min(seen.low.x, seen.low.y) > 0);
  CHECK(std::max(seen.high.x, seen.high.y) < 1);
  CHECK(std::max(seen.size().x, seen.size().y) > 0.6F);
}

TEST_CASE("a pinch zooms by the ratio of the fingers' distances") {
  Camera camera;
  camera.reset(LinkView{0, 0, 0, 0, 0, 10});
  camera.update(0, {}, {{400, 400}});
  Navigation navigation;
  navigation.handle({Phase::Press, 1, {150, 200}, true}, camera);
  navigation.handle({Phase::Press, 2, {250, 200}, true}, camera);
  navigation.handle({Phase::Move, 2, {350, 200}, true}, camera);
  CHECK(camera.chosenView().value().back() == Approx(5));
}

}  // namespace pleach::test
