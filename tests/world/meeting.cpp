
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "models/lsystem/lsystem.hpp"
#include "models/meadow/model.hpp"
#include "search/fitness.hpp"
#include "support/geometry.hpp"
#include "world/replay.hpp"

namespace pleach::test {

namespace {

std::string inVersion1(const std::string& text) { return *edit(text).set({"", "garden", "1"}); }

// How high a climber has got while it keeps within 4 cm of its support, and the share of it that does.
struct Climb {
  float height = 0, share = 0;
};
Climb climbOf(const std::vector<Segment>& climber, const std::vector<Segment>& support) {
  Climb climb;
  float count = 0;
  for (size_t i = 0; i < climber.size(); i += 7, ++count) {
    const float gap = gapTo(support, climber[i].to);
    REQUIRE(gap > -0.002F);
    if (gap > 0.04F) continue;
    climb = {std::max(climb.height, climber[i].to.y), climb.share + 1};
  }
  return {climb.height, climb.share / count};
}

const Soil& soilOf(const World& world) { return world.model<MeadowModel>().members()[0].field().soil; }

}  // namespace

TEST_CASE("ivy sown beside a grown tree climbs its trunk, in sun and shade") {
  const std::string text = *edit(example("ivy-on-a-tree")).set({"", "seed", GENERATE("2", "7")}) +
                           GENERATE("", "sun s { elevation 80 }");
  const World world = grown(text);
  const Climb climb = climbOf(ownedBy(world, "ivy"), ownedBy(world, "lime"));
  CHECK(climb.height > 1.5F);
  CHECK(climb.share > 0.9F);
}

TEST_CASE("in version 1, ivy grows beside a tree as it does alone") {
  const std::string text = inVersion1(example("ivy-on-a-tree"));
  const std::vector<Segment> beside = ownedBy(grown(text), "ivy");
  const std::vector<Segment> alone = ownedBy(grown(*edit(text).remove("lime", 0)), "ivy");
  CHECK(std::equal(beside.begin(), beside.end(), alone.begin(), alone.end(),
                   [](const Segment& a, const Segment& b) { return a.to == b.to; }));
}

TEST_CASE("beans twine up a swarm's tower") {
  const World world = grown(example("bean-tower"));
  const std::vector<Segment> tower = ownedBy(world, "tower");
  for (const char* name : {"east", "west"}) {
    std::vector<Segment> stem = strandOf(world, ownedBy(world, name)[0].strand);
    const Climb climb = climbOf(stem, tower);
    CHECK((climb.height > 1.8F && climb.share > 0.9F));
    // Seen from the nearest piece of the tower, it goes round and round.
    for (Segment& s : stem) {
      const auto nearer = [&s](const Segment& a, const Segment& b) {
        return glm::distance(a.to, s.to) < glm::distance(b.to, s.to);
      };
      const Vec3 axis = std::min_element(tower.begin(), tower.end(), nearer)->to;
      s = {.from = s.from - axis, .to = s.to - axis};
    }
    CHECK(turnsAboutY(stem) > 3);
  }
}

TEST_CASE("a bean winds round a swarm's boxes, an L-system's stem and another plant") {
  const std::string support = GENERATE(
      "agent A { rise 0.05; draw-every 0; body-size 0.16 0.2 0.16 }\nswarm s { A every 4 -> A body }",
      "lsystem s { axiom F(4); generations 0; width 0.16 }",
      "plant s { branching 0; bending 0; speed 0.02; radius 0.04; thickening 0; leaf none; life 200; lignify "
      "8 }");
  const World world =
      grown("garden 2\n" + support + "\n@200 add plant bean { preset bean; at 0.15 0 0 }", 700);
  const std::vector<Segment> stem = strandOf(world, ownedBy(world, "bean")[0].strand);
  CHECK(turnsAboutY(stem) > 1.9);
  CHECK((stem.back().to.y > 2 && glm::length(level(stem.back().to)) < 0.14F));
}

TEST_CASE("grass thins under an L-system's crown, and bluebells take its place") {
  const World world = grown(example("under-a-crown"));
  // The crown's middle is about 2 up, and the sun stands at 70 degrees and bears 200.
  const Vec2 shadow = Vec2(std::sin(glm::radians(20.0F)), -std::cos(glm::radians(20.0F))) *
                      (2 / std::tan(glm::radians(70.0F)));
  const auto around = [&world](const char* species, Vec2 centre) {
    const std::vector<PlantRecord> plants = world.model<MeadowModel>().plants();
    return std::count_if(plants.begin(), plants.end(),
                         [&, wanted = indexIn(floraOf(world.design()), species)](const PlantRecord& p) {
                           return p.species == wanted && glm::distance(fromAbove(p.position), centre) < 0.5F;
                         });
  };
  const Vec2 open(-1.6F, 1.6F);
  CHECK(around("grass", open) > 400);
  CHECK(around("grass", shadow) < around("grass", open) / 5);
  CHECK(around("bluebell", shadow) > 2 * around("bluebell", open));
}

TEST_CASE("a meadow's estimate goes by the strongest sun") {
  const auto lightUnder = [](const std::string& suns) {
    return soilOf(grown(suns + "\nmeadow m { size 2 2; sow grass 1 }", 1)).plots[0].light;
  };
  CHECK(lightUnder("sun a { power 0.01 }\nsun b {}") == Approx(1));
  CHECK(lightUnder("sun a { power 0.5 }\nsun b { on false }") == Approx(0.15 + 0.85 * 0.5));
}

TEST_CASE("an L-system meets what appears with it or later, and is whole again once that has gone") {
  const auto heightWith = [](const std::string& lines) {
    return ownedBy(grown("garden 2\nlsystem s { generations 0; axiom F(4) }\n" + lines, 30), "s").back().to.y;
  };
  const std::string ball = "lsystem lid { at 0 2.5 0; generations 0; axiom @O(1) }\n";
  CHECK(heightWith(ball) == Approx(2).margin(0.005));
  CHECK(heightWith("@20 add " + ball) == Approx(2).margin(0.005));
  CHECK(heightWith("@20 add panel lid { at 0 2.5 0; size 1 1 1 }") == Approx(2).margin(0.005));
  CHECK(heightWith(ball + "@20 remove lid") == 4);
}

TEST_CASE("a derived word is the one that grows in another's shade") {
  const auto design = designOf(
      "garden 2\nlamp l { at 0 9 0; aim 0 0 0 }\nlsystem a { axiom ?E(0); ?E(e) -> F(1+e) }\n"
      "lsystem x { at 0 2 0; generations 0; axiom @O(1) }");
  CHECK(LSystem::derive(*design, 1, [&] { return World(design).scene(); })->text() == "F(1)");
}

TEST_CASE("a meadow's light is what a ball's shadow leaves of it") {
  const World world = grown(
      "garden 2\nsun s { elevation 40 }\nmeadow m { size 8 8; sow grass 1 }\nlsystem ball { generations 0; "
      "axiom f(1.2) @O(2) }",
      1);
  const Soil& soil = soilOf(world);
  double lost = 0;
  for (const Soil::Plot& plot : soil.plots)
    lost += (1 - plot.light) / 0.85 * soil.coarse.side.x * soil.coarse.side.y;
  CHECK(lost == Approx(M_PI / std::sin(glm::radians(40.0))).epsilon(0.02));
}

TEST_CASE("fitness counts the ground that a ball shades") {
  const auto design = designOf(
      "garden 2\nsteps 1\narea a { rect -2 -2 2 2 }\nfitness f { over a }\nlsystem ball { generations 0; "
      "axiom f(3) @O(2) }");
  CHECK(termsOf(Trial(*design, 1'000'000)).shade == Approx(M_PI / 16).epsilon(0.02));
}

TEST_CASE("anything with a body shades everything that wants light") {
  // Each stands between a lamp overhead and the origin.
  const std::string shade =
      GENERATE("panel x { at 0 2 0; size 1 0.1 1 }",
               "lsystem x { at 0 2 0; generations 0; axiom &(90) f(-0.2) ~L(0.6) }",
               "lsystem x { at 1 2 1; generations 0; axiom &(90) {.f(4).+(120)f(4).+(120)f(4).} }",
               "agent X { drift 0.1 0 0 }\nswarm x { at -1 2 0; axiom X }",
               "agent X { draw-every 0 }\nswarm x { at 0 2 0; axiom X; X every 9 -> X layer }",
               "plant x { at -0.5 2 0; toward 1 0 0; bending 0; phototropism 0; branching 0; leaf none; "
               "radius 0.05; speed 0.05 }",
               "braid x { pattern tube; at -0.5 2 0; toward 1 0 0; speed 0.05 }",
               "meadow x { at 0 0.3 0; size 3 3; sow birch 40 }");
  const std::string text = "garden 2\nlamp l { at 0 30 0; aim 0 0 0 }\n" + shade + "\n";
  const auto lightOn = [&](const std::string& asker) {
    const Explanation why = grown(text + "@40 add " + asker, 41).explain({.ray = {Vec3(0), Vec3(0)}});
    return why.lights.at(0).text;
  };
  CAPTURE(shade);
  CHECK_THAT(lightOn("plant p { }"), ContainsSubstring("blocked by") && Catch::Matchers::EndsWith(" x"));
  CHECK_THAT(lightOn("swarm s { axiom A }\nagent A { }"), ContainsSubstring("blocked by"));

  const World asking =
      grown(text + "@40 add lsystem s { generations 1; pace 1; axiom ?E(0); ?E(e) -> F(0.1 + e) }", 42);
  CHECK(ownedBy(asking, "s").at(0).to.y == Approx(0.1));
  const World lawn = grown(text + "@40 add meadow a { size 0.02 0.02; sow grass 1 }", 40);
  CHECK(lawn.model<MeadowModel>().members().back().field().soil.plots.at(0).light < 0.2F);
}

TEST_CASE("swarms and plants are stopped by what others have grown") {
  const std::string roof =
      "garden 2\nagent Roofer { draw-every 0; layer-size 40 0.1 40 }\nswarm roof { at 0 1 0; axiom Roofer; "
      "Roofer -> layer }\n";
  const std::string text =
      roof + "agent A { rise 0.05; radius 0.1 }\nswarm s { axiom A }\nplant p { at 2 0 0 }";
  const auto reach = [](const World& world, const char* name) {
    float height = 0;
    for (const Segment& s : ownedBy(world, name)) height = std::max(height, s.to.y);
    return height;
  };
  const World world = grown(text, 300);
  CHECK(reach(world, "s") == Approx(0.85).margin(0.01));
  CHECK(reach(world, "p") == Approx(0.94).margin(0.01));
  const World before = grown(inVersion1(text), 300);
  CHECK((reach(before, "s") > 2 && reach(before, "p") > 2));
}

TEST_CASE("an L-system's branch ends where it meets a solid, with all that it would carry") {
  const std::string lid =
      GENERATE("panel lid { at 0 2.5 0; size 1 1 1 }", "pole lid { at -1 2.5 0; radius 0.5; turn 0 0 -90 }",
               "lsystem lid { at 0 2.5 0; generations 0; axiom @O(1) }");
  const auto figureOf = [&](const std::string& axiom, const char* more = "") {
    return grown(
        fmt::format("garden 2\n{}\n@1 add lsystem s {{ generations 0; {} axiom {} }}", lid, more, axiom), 1);
  };
  const World world = figureOf("F(1.5) [-F(2)~L] F(1.5) [+F~L{.f.+f.}] f F");
  const std::vector<Segment> left = ownedBy(world, "s");
  REQUIRE(left.size() == 3);
  CHECK(glm::distance(left[1].to, Vec3(2, 1.5, 0)) < 1e-6F);
  CHECK(left[2].to.y == Approx(2).margin(0.005));
  CHECK(world.shapes()[Layer::OvalLeaves].size() == 1);
  CHECK(world.shapes().mesh.size() == 0);
  // One that ends just on the surface goes no further, and fitting comes first.
  CHECK(ownedBy(figureOf("FFFF"), "s").back().to.y == Approx(2).margin(0.005));
  CHECK(ownedBy(figureOf("F(0.1)", "fit 9;"), "s").back().to.y == Approx(2).margin(0.02));
  CHECK(ownedBy(figureOf("F(4)", "stopped-by nothing;"), "s").back().to.y == 4);
  CHECK(ownedBy(figureOf("F(4)", "at 0 2.2 0;"), "s").back().to.y == Approx(6.2));
}

namespace {

// One of everything, all in each other's way. `at` is where it stands.
std::vector<std::string> crowdAt(Point at) {
  const auto by = [at](double x, double y, double z) {
    return fmt::format("{} {} {}", at.x + x, at.y + y, at.z + z);
  };
  return {
      std::string("agent A { rise 0.02; noise 1; phototropism 1; climbing 1; max-speed 0.02; radius 0.03; ") +
          "energy-loss 0.008; body-size 0.1 0.1 0.1 }",
      "swarm one { at " + by(0.25, 0, 0) + "; axiom A*3; A -> A A : 0.01; A -> A body : 0.05 }",
      "swarm two { at " + by(0, 0, 0.25) + "; axiom A*3 }",
      "plant bean { preset bean; at " + by(0.375, 0, 0.125) + " }",
      "plant ivy { preset ivy; at " + by(-0.125, 0, 0) + " }",
      "plant bush { preset shrub; at " + by(0, 0, -0.25) + "; speed 0.01 }",
      "lsystem fork { at " + by(0, 0, 0) +
          "; generations 3; pace 30; length 0.1; angle 30; width 0.02; phototropism 0.1; F -> "
          "F[+F~L]/(80)F[-F] }",
      "braid rope { at " + by(-0.375, 0, 0.25) + "; speed 0.01 }",
      "meadow lawn { at " + by(0, 0, 0) + "; size 2 2; sow grass 600 birch 2 }",
      "lamp left { at " + by(-1, 2, 0) + "; aim " + by(0, 0.5, 0) + "; cone 120 }",
      "lamp right { at " + by(1, 1, 1) + "; aim " + by(0, 0.5, 0) + "; cone 120; power 0.7 }",
      "sun noon { period 50 }",
      "wind west { }",
      "wind south { bearing 0 }",
      "panel wall { at " + by(0, 0.5, -0.5) + " }",
      "@60 add plant late { preset bean; at " + by(0.125, 0, 0.375) + " }",
      "@60 add plant later { preset ivy; at " + by(0.125, 0, 0.125) + " }"};
}

std::string textOf(const std::vector<std::string>& lines) {
  return fmt::format("garden 2\nsteps 160\n{}\n", fmt::join(lines, "\n"));
}

}  // namespace

TEST_CASE("reordering the blocks changes nothing") {
  std::vector<std::string> lines = crowdAt(Point(0));
  const Summary expected = grown(textOf(lines)).summary();
  CHECK((expected.step == 160 && expected.segments > 1000));
  Random random(1, "order");
  for (int trial = 0; trial < 4; ++trial) {
    for (size_t i = lines.size(); i > 1; --i) std::swap(lines[i - 1], lines[random.bits() % i]);
    CHECK(grown(textOf(lines)).summary().digest == expected.digest);
  }
}

TEST_CASE("moving a crowded scene changes nothing") {
  const Point offset(4096, -64, 1024);
  const std::vector<Segment> here = allOf(grown(textOf(crowdAt(Point(0)))));
  const std::vector<Segment> there = allOf(grown(textOf(crowdAt(offset))));
  REQUIRE(here.size() == there.size());
  for (size_t i = 0; i < here.size(); ++i)
    REQUIRE(glm::distance(Point(here[i].to) + offset, Point(there[i].to)) < 5e-4);
}

TEST_CASE("a crowded scene is the same scrubbed, pruned, thinned or joined by a latecomer") {
  const std::string text =
      textOf(crowdAt(Point(0))) + "@90 prune bush 0 0.2 -0.25\n@100 remove fork\n@110 remove ivy\n";
  Replay replay(designOf(text));
  for (const uint32_t step : {160, 70, 130}) {
    replay.seek(step);
    CHECK(replay.world().summary().digest == grown(text, step).summary().digest);
  }
  // Alone, a tree's bodies are not kept.
  const std::string alone = "garden 2\nplant t { preset tree }\n";
  const std::string joined = alone + "@300 add plant ivy { preset ivy; at 0.1 0 0 }";
  Replay growing(designOf(alone));
  growing.seek(300);
  growing.redesign(designOf(joined));
  growing.seek(400);
  CHECK(growing.world().summary().digest == grown(joined, 400).summary().digest);
}

TEST_CASE("what is pruned or pulled up no longer shades") {
  const std::string text =
      "garden 2\nlamp l { at 0 9 0; aim 0 0 0 }\n@50 add plant p { }\n"
      "plant x { at -0.5 2 0; toward 1 0 0; bending 0; phototropism 0; branching 0; leaf none; radius 0.05; "
      "speed 0.05; life 30 }\n";
  const auto lightAfter = [&](const char* line) {
    return grown(text + line, 50).explain({.ray = {Vec3(0), Vec3(0)}}).lights.at(0).text;
  };
  CHECK(lightAfter("") == "l: blocked by x");
  CHECK(lightAfter("@50 prune x -0.3 2 0") == "l: seen");
  CHECK(lightAfter("@45 remove x") == "l: seen");
}

}  // namespace pleach::test
