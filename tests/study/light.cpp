#include <array>
#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "base/packing.hpp"
#include "scene/scene_view.hpp"
#include "study/study.hpp"
#include "support/geometry.hpp"
#include "support/seasons.hpp"
#include "support/sites.hpp"

namespace pleach::test {

// Leaves that lean every way show half their area to any ray. So a ray at an angle θ from upright passes with
// the chance exp(−LAI / 2 cos θ), and an even sky by 2 E₃(LAI / 2).
TEST_CASE("under a random canopy, light falls off as exp(-0.5 LAI)") {
  const auto [index, ofEvenSky] = GENERATE(std::pair{1.0F, 0.4432}, std::pair{3.0F, 0.1135});
  const auto design =
      designOf("place 0 0; study floor { size 3 3; spacing 0.4; from 3 20; to 3 20; sky uniform }");
  Scene scene(CurrentBlocks(design), true);
  Random random(1, "canopy");
  constexpr float side = 10, radius = 0.07F;
  const auto leaves = static_cast<size_t>(index * side * side / (math::pi * radius * radius));
  for (size_t i = 0; i < leaves; ++i) {
    const Quat lean = rotationBetween(up, random.direction());
    const Vec3 at = random.inCube() * Vec3(side / 2, 0.3F, side / 2) + up * 0.5F;
    scene.bodiesOf(0, Point(0))
        .put(i, Body::ellipse(at, lean * Vec3(radius, 0, 0), lean * Vec3(0, 0, radius)));
  }
  scene.commit();
  Tracing tracing(*design, scene, false);
  const StillScene::LeafDays days = tracing.scene().leavesOn(std::array{100});
  for (const Vec3 toward : {up, unit({0.6F, 0.8F, 0}), unit({-1, 1, 1})}) {
    constexpr int rays = 20'000;
    double passed = 0;
    for (int i = 0; i < rays; ++i)
      passed += 1 - tracing.scene().meetsGrown({level(random.inCube()) * 4.0F, toward}, days, 1);
    CHECK(passed / rays == Approx(std::exp(-0.5 * index / toward.y)).margin(0.015));
  }
  for (size_t i = 0; i < tracing.batches(); ++i) tracing.take(tracing.trace(i));
  const Shading mean = tracing.findings()[0].mean;
  CHECK(mean.grown.diffuse / mean.bare.diffuse == Approx(ofEvenSky).margin(0.02));
}

TEST_CASE("a study says how much of it lies inside a prop") {
  const auto notesWith = [](const std::string& prop) {
    StudyRun run(grown(
        "place 48 0; study floor { at 0 0.5 0; size 4 1; spacing 0.25; from 6 1; to 6 1 }; " + prop, 1));
    run.traceAll();
    return run.findings().notes;
  };
  const std::vector<std::string> notes = notesWith("panel shed { at 2 1 0; size 2 2 2 }");
  REQUIRE(notes.size() == 1);
  CHECK(notes[0].starts_with("25% of the study floor has no light"));
  CHECK(notesWith("panel roof { at 0 1 0; size 6 0.1 3 }").empty());
}

TEST_CASE("a study's rays meet what growth's rays meet, in and out of leaf") {
  const std::string text = fromMarch + R"(until 2030-07-01; place 48 0
    site house { file "house.obj"; at 0 0 -5 }
    pole post { at 1 0 1; height 2; radius 0.1 }
    panel slat { at -1 2 0; size 1 0.1 0.4; turn 10 20 30; copies 3 1 1; apart 0 0 0.7 }
    trellis net { at 0 1 2; size 2 2; radius 0.01 }
    plant tree { preset apple }
    plant ivy { preset english-ivy; at 1.15 0 1 }
    lsystem fan { at 2 0 0; length 0.5; angle 120; axiom F&(40){f+f+f} }
    study s { size 0 0 })";
  World world = grownOn(text, exampleHouse());
  std::vector<int> shaded;
  for (const char* date : {"2030-07-01", "2030-10-28", "2031-01-20"}) {
    const World embodied = growTo(world, date).embodied();
    const StillScene still(embodied.scene(), Point(0));
    const auto leaves = still.leavesOn(std::array{dayOfYear(world.design().calendar().dayAt(world.step()))});
    const SceneView view(embodied.scene(), world.step(), {.stoppedBy = Heeded::All, .shadedBy = Heeded::All});
    Random random(2, "rays");
    int differing = 0;
    shaded.push_back(0);
    for (int i = 0; i < 4000; ++i) {
      const Vec3 from = level(random.inCube()) * 2.5F + up * 0.02F;
      const Ray ray{from, unit(random.inCube() * 2.0F + up * 2.1F - from)};
      const bool met = still.meetsPropOrSite(ray) || still.meetsGrown(ray, leaves, 1) != 0;
      differing += met != view.isShaded(ray, infinity) ? 1 : 0;
      shaded.back() += met ? 1 : 0;
    }
    CHECK(differing <= 2);
  }
  CHECK(shaded[0] > shaded[2] + 100);
  CHECK(shaded[2] > 500);
}

TEST_CASE("a study sharpens as it goes, and ends the same in whatever order its batches come") {
  const World world = grown(
      "place 50 0; pole p { height 2; radius 0.3 }; study s { at 0 0.01 -1; size 3 3; spacing 0.2; from 6 1; "
      "to 6 1 }",
      0);
  StudyRun forward(world), backward(world);
  forward.traceAll();
  const std::vector<Shading> last = forward.findings().studies[0].map;
  const auto errorOf = [&last](const StudyRun& run) {
    const std::vector<Shading> map = run.findings().studies[0].map;
    double sum = 0;
    for (size_t i = 0; i < map.size(); ++i) sum += std::abs(map[i].bare.total() - last[i].bare.total());
    return sum;
  };
  const size_t batches = forward.tracing().batches();
  REQUIRE(batches >= 4);
  StudyRun partly(world);
  const double blank = errorOf(partly);
  double error = blank;
  for (size_t i = 0; i < batches; ++i) {
    const Tracing::Batch batch = forward.tracing().trace(i);
    partly.tracing().take(batch);
    CHECK(errorOf(partly) < std::exchange(error, errorOf(partly)));
    CHECK(error < blank / 3);  // The first batch covers it all, coarsely.
    backward.tracing().take(unpacked<Tracing::Batch>(packed(partly.tracing().trace(batches - 1 - i))));
  }
  CHECK(errorOf(backward) == 0);
}

}  // namespace pleach::test
