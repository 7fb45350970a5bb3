#include "studio/studio.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "models/meadow/model.hpp"
#include "support/geometry.hpp"

namespace pleach::test {

namespace {

std::vector<Vec3> pointsOf(const World& world, const Shapes& shapes) {
  std::vector<Vec3> points;
  for (const Segment& segment : allOf(world)) points.insert(points.end(), {segment.from, segment.to});
  for (const PagedArray<Instance>& layer : shapes.layers) {
    for (size_t i = 0; i < layer.size(); ++i) {
      if (layer[i].scale.y > 0) points.push_back(layer[i].position);
    }
  }
  for (size_t i = 0; i < 8 * shapes[Layer::Boxes].size(); ++i) {
    const Instance& box = shapes[Layer::Boxes][i / 8];
    points.push_back(box.position +
                     box.rotation * Bounds{-box.scale, box.scale}.corner(static_cast<int>(i % 8)));
  }
  for (size_t i = 0; i < shapes.mesh.vertices.size(); ++i) points.push_back(shapes.mesh.vertices[i].position);
  for (const PlantRecord& plant : world.model<MeadowModel>().plants()) points.push_back(plant.position);
  return points;
}

}  // namespace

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

TEST_CASE("a design that was set aside comes back with its errors, its history and its step") {
  Studio studio;
  studio.reducedMotion = true;
  const Document& document = studio.state.workspace.document;
  studio.open({"steps 50", 20});
  studio.state.workspace.document.change("steps 60", "");
  studio.state.workspace.document.change("steps 6x", "");
  studio.setAside();
  studio.open({"steps 7"});
  const uint32_t revision = document.goodRevision();
  studio.takeBack();
  CHECK(document.text() == "steps 6x");
  CHECK(document.design()->steps() == 60);
  CHECK(document.goodRevision() > revision);
  CHECK(studio.state.workspace.playback.target() == 20);
  studio.state.run("undo");
  studio.state.run("undo");
  CHECK(document.text() == "steps 50");
}

TEST_CASE("late frames of a design that is set aside cost the next one no detail") {
  Studio studio;
  studio.open({"steps 5"});
  for (int frame = 0; frame < 30; ++frame) studio.frame(0.5F, {.size = {300, 200}});
  REQUIRE(studio.effort() < 0.5F);
  studio.setAside();
  CHECK(studio.effort() == 1);
}

TEST_CASE("a display's rate is learnt from its frames, whatever their jitter, and half of it is late") {
  const float rate = GENERATE(60.0F, 72.0F, 90.0F, 120.0F, 144.0F);
  Pacing pacing;
  for (int frame = 0; frame < 1000; ++frame) pacing.count((frame % 25 == 0 ? 0.4F : 1) / rate, 0);
  CHECK(pacing.effort() == 1);
  for (int frame = 0; frame < 30; ++frame) pacing.count(2 / rate, 0);
  CHECK(pacing.effort() == 0.25F);
  for (int frame = 0; frame < 1000; ++frame) pacing.count(1 / rate, 0);
  CHECK(pacing.effort() == 1);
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
  int examples = 0;
  for (const auto& file : std::filesystem::directory_iterator(PLEACH_ROOT "/assets/examples")) {
    if (file.path().extension() != ".garden" || file.path().stem() == "street")
      continue;  // It takes minutes.
    ++examples;
    const std::string text = example(file.path().stem().string());
    const World world = grown(text);
    const Shapes shapes = world.shapes();
    const std::vector<Vec3> points = pointsOf(world, shapes);
    Studio studio;
    studio.reducedMotion = true;
    studio.open({text});
    const std::vector<uint8_t> patch = PatchSender().write(shapes);
    studio.receive([&patch] { return std::span(patch); }, world.step(), false, false);
    for (const Screen screen :
         {Screen{{1400, 800}, 1, {310, 0}}, Screen{{390, 700}, 2, {0, 340}}, Screen{{390, 700}}}) {
      const View view = studio.frame(1, screen).list.views[0];
      const auto onScreen = [&](Vec3 point) {
        const Vec4 clip = view.projection * view.view * Vec4(point, 1);
        return Vec3((Vec2(clip.x, -clip.y) / clip.w + 1.0F) / 2.0F * screen.size / screen.free(), 0);
      };
      Bounds seen;
      for (const Vec3 point : points) seen.include(onScreen(point));
      CAPTURE(file.path().stem(), screen.free().x, screen.free().y);
      CHECK(std::min(seen.low.x, seen.low.y) > 0);
      CHECK(std::max(seen.high.x, seen.high.y) < 1);
      // Lamps, props and volumes are framed too, so with them the growth may be small.
      const auto grows = [](const Block& block) { return block.kind->grows || block.kind->heritable; };
      if (std::all_of(world.design().blocks.begin(), world.design().blocks.end(), grows))
        CHECK(std::max(seen.size().x, seen.size().y) > 0.6F);
    }
  }
  CHECK(examples >= 50);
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

TEST_CASE("the wheel heads for the spot under the pointer, near or far, and never passes it") {
  const Vec3 spot = GENERATE(Vec3(30, 0, 80), Vec3(-40, 0, -80), Vec3(0, 6, 51));
  Studio studio;
  studio.reducedMotion = true;
  studio.open(
      {"panel a { at 0 5 50; size 200 10 2 }; panel b { at 0 1 -100; size 200 2 2 }\n"
       "panel c { at 0 1 100; size 200 2 2 }",
       0, LinkView{0, 5, 0, 10, 30, 300}});
  studio.frame(1, {{800, 600}});
  const Vec2 pixel = studio.camera.pixelOf(spot);
  const auto gap = [&] { return glm::distance(studio.camera.rayThrough(pixel).origin, spot); };
  const float before = gap();
  for (int notch = 0; notch < 30; ++notch) studio.wheel(pixel, -100);
  CHECK(gap() == Approx(before * std::exp(-30 * 0.15F)).epsilon(0.01));
  CHECK(glm::distance(studio.camera.pixelOf(spot), pixel) < 1);
  CHECK(studio.camera.place().back() == Approx(gap()).epsilon(0.15));
}

TEST_CASE("the wheel stops at a thick stem's skin") {
  const std::string text = "steps 10\nagent A { rise 1; radius 2; energy-loss 0 }\nswarm s { axiom A }";
  const World world = grown(text);
  Studio studio;
  studio.open({text, 10, LinkView{0, 5, 0, 0, 0, 30}});
  const std::vector<uint8_t> patch = PatchSender().write(world.shapes());
  studio.receive([&patch] { return std::span(patch); }, world.step(), false, false);
  studio.frame(0, {{800, 600}});
  const Vec2 pixel = studio.camera.pixelOf({0, 5, 0});
  for (int notch = 0; notch < 50; ++notch) studio.wheel(pixel, -100);
  CHECK(studio.camera.rayThrough(pixel).origin.z == Approx(2.02).margin(0.02));
}

}  // namespace pleach::test
