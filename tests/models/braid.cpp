#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "models/braid/model.hpp"
#include "models/braid/tables.hpp"
#include "scene/props/panel.hpp"
#include "scene/tables.hpp"
#include "support/geometry.hpp"

namespace pleach::test {
namespace {

using Thread = std::vector<Vec3>;

std::vector<Thread> threadsOf(const World& world, float above = 0) {
  std::map<uint32_t, Thread> byStrand;
  for (const Segment& segment : allOf(world)) {
    if (segment.to.y >= above && world.design().blocks[segment.owner].is(braidKind))
      byStrand[segment.strand].push_back(segment.to);
  }
  std::vector<Thread> threads;
  threads.reserve(byStrand.size());
  for (auto& [strand, thread] : byStrand) threads.push_back(std::move(thread));
  return threads;
}

struct Weaving {
  double alternating = 1;  // On the worst thread.
  size_t fewestCrossings = SIZE_MAX, crossings = 0;
};

// For a braid along y, seen from +z; or for a tube, from outside. Threads have their points at the same
// heights.
Weaving weavingOf(const std::vector<Thread>& threads, bool fromOutside) {
  std::vector<std::vector<float>> sides(threads.size()), depths(threads.size());
  for (size_t t = 0; t < threads.size(); ++t) {
    for (const Vec3& p : threads[t]) {
      sides[t].push_back(fromOutside ? std::atan2(p.x, p.z) : p.x);
      depths[t].push_back(fromOutside ? std::hypot(p.x, p.z) : p.z);
    }
  }
  Weaving weaving;
  for (size_t a = 0; a < threads.size(); ++a) {
    std::vector<bool> overs;
    for (size_t i = 1; i < threads[a].size(); ++i) {
      for (size_t b = 0; b < threads.size(); ++b) {
        const double before = std::remainder(sides[a][i - 1] - sides[b][i - 1], 2 * M_PI);
        const double after = std::remainder(sides[a][i] - sides[b][i], 2 * M_PI);
        if ((before < 0) != (after < 0) && std::abs(after) < 1) overs.push_back(depths[a][i] > depths[b][i]);
      }
    }
    double changes = 0;
    for (size_t i = 1; i < overs.size(); ++i) changes += overs[i] != overs[i - 1] ? 1 : 0;
    weaving.alternating =
        std::min(weaving.alternating, changes / std::max(static_cast<double>(overs.size()) - 1, 1.0));
    weaving.fewestCrossings = std::min(weaving.fewestCrossings, overs.size());
    weaving.crossings += overs.size();
  }
  weaving.crossings /= 2;
  return weaving;
}

// From each point to the other threads' segments that were drawn at about the same time.
float closestApproach(const std::vector<Thread>& threads) {
  float least = infinity;
  for (size_t a = 0; a < threads.size(); ++a) {
    for (size_t b = 0; b < threads.size(); ++b) {
      for (size_t i = 0; a != b && i < std::min(threads[a].size(), threads[b].size()); ++i) {
        const Vec3& p = threads[a][i];
        if (std::abs(p.x - threads[b][i].x) > 0.06F) continue;
        for (size_t j = std::max<size_t>(i, 6) - 5; j < std::min(i + 6, threads[b].size()); ++j) {
          const Vec3 run = threads[b][j] - threads[b][j - 1];
          const Vec3 offset = p - threads[b][j - 1];
          least = std::min(
              least,
              glm::length(offset - run * std::clamp(glm::dot(offset, run) / glm::dot(run, run), 0.0F, 1.0F)));
        }
      }
    }
  }
  return least;
}

constexpr float diameter = 0.024F;

}  // namespace

TEST_CASE("local agents braid: over 20 noisy seeds, crossings alternate and threads keep apart") {
  const auto [pattern, count] = GENERATE(table<std::string, int>(
      {{"flat", 3}, {"flat", 5}, {"flat", 12}, {"flat", 24}, {"tube", 4}, {"tube", 12}, {"tube", 24}}));
  for (int seed = 1; seed <= 20; ++seed) {
    CAPTURE(pattern, count, seed);
    const World world = grown(
        fmt::format("seed {}\nbraid b {{ pattern {}; threads {}; noise 1 }}", seed, pattern, count), 160);
    const std::vector<Thread> threads = threadsOf(world);
    const Weaving weaving = weavingOf(threads, pattern == "tube");
    REQUIRE(weaving.alternating >= 0.95);
    REQUIRE(weaving.fewestCrossings >= 5);
    REQUIRE(closestApproach(threads) >= 0.9F * diameter);
    REQUIRE(std::abs(static_cast<double>(world.model<BraidModel>().reports()[0].crossings) -
                     static_cast<double>(weaving.crossings)) <= count / 2.0);
    REQUIRE(world.model<BraidModel>().reports()[0].alternating == 1);
  }
}

TEST_CASE("the same measure fails on a twisted rope, and passes on the loom") {
  const World rope = grown("braid b { pattern twist; threads 5 }", 400);
  CHECK(weavingOf(threadsOf(rope), false).alternating < 0.4);
  CHECK(rope.model<BraidModel>().reports()[0].alternating < 0.4F);
  CHECK(closestApproach(threadsOf(rope)) >= 0.9F * diameter);
  CHECK(weavingOf(threadsOf(grown("braid b { control loom; threads 7 }", 300)), false).alternating == 1);
}

TEST_CASE("two agents circle their common axis") {
  const World world = grown("braid b { pattern twist; noise 1 }", 300);
  CHECK(std::abs(turnsAboutY(strandOf(world))) > 5);
  CHECK(closestApproach(threadsOf(world)) >= 0.9F * diameter);
}

TEST_CASE("left alone, a plait rises along y in its plane, at any speed, and reports its lengths") {
  const double speed = GENERATE(0.005, 0.2);
  const World world = grown(fmt::format("braid b {{ threads 5; speed {} }}", speed), 1 / speed);
  double length = 0;
  for (const Segment& segment : strandOf(world)) length += glm::distance(segment.from, segment.to);
  CHECK(tipOf(world).y == Approx(1).epsilon(1e-3));
  CHECK(world.shapes().bounds.size().z < 0.15F);
  CHECK(world.model<BraidModel>().reports()[0].threadLengths[0] == Approx(length).epsilon(1e-3));
  CHECK(weavingOf(threadsOf(world), false).alternating == 1);
}

TEST_CASE("when an agent is removed midway, the rest go on braiding") {
  const int step = GENERATE(100, 104, 109);
  const std::string removal = GENERATE("set b.threads 7", "prune b -1 0.5 0");
  const World world = grown(fmt::format("braid b {{ threads 8 }}\n@{} {}", step, removal), 700);
  const std::vector<Thread> later = threadsOf(world, 1.5F);
  REQUIRE(later.size() == 7);
  CHECK(weavingOf(later, false).alternating == 1);
  CHECK(weavingOf(later, false).fewestCrossings > 15);
  CHECK(closestApproach(threadsOf(world)) >= 0.9F * diameter);
}

TEST_CASE("a braid deflects from a plate, and rises again beyond it") {
  const World world = grown(GENERATE(
      example("deflection"), std::string("steps 500\nbraid b {}\npanel p { at 0 1 0; size 1 0.02 1 }")));
  const Block& plate = world.design().blocks[1];
  const Quat back = glm::angleAxis(glm::radians(-plate.point(panelKind.turn).z), Vec3(0, 0, 1));
  CHECK(tipOf(world).y > 1.2F);
  CHECK_FALSE(enters(allOf(world),
                     [&, at = plate.point(panelKind.at), half = plate.point(panelKind.size) / 2.0F](Vec3 p) {
                       return glm::all(glm::lessThan(glm::abs(back * (p - at)), half + 0.01F));
                     }));
  CHECK(closestApproach(threadsOf(world)) >= 0.9F * diameter);
}

TEST_CASE("no thread leaves its volumes, and each braid reaches their end") {
  const World arch = grown(example("arch"));
  CHECK_FALSE(enters(allOf(arch), [](Vec3 p) {
    const float aside = p.y > 0.8F ? std::hypot(p.x, p.y - 0.8F) - 0.8F : std::abs(p.x) - 0.8F;
    return std::hypot(aside, p.z) > 0.18F - 0.015F || p.y < -1e-3F;
  }));
  CHECK(glm::distance(tipOf(arch), Vec3(0.8, 0, 0)) < 0.18F);
  CHECK(closestApproach(threadsOf(arch)) >= 0.9F * 0.03F);

  const World columns = grown(example("columns"));
  for (const Segment& segment : allOf(columns)) {
    const Block& volume = columns.design().blocks[segment.owner - 3];
    REQUIRE(glm::length(level(segment.to - volume.point(volumeKind.at))) <
            volume.point(volumeKind.size).x / 2 - 0.012F);
    REQUIRE(segment.to.y <= volume.point(volumeKind.size).y + 1e-3F);
  }
  CHECK(tipOf(columns).y == Approx(1.2).margin(0.01));

  const World pavilion = grown(example("pavilion"), 329);
  for (const Segment& segment : allOf(pavilion)) {
    const Block& volume = pavilion.design().blocks[segment.owner - 1];
    const Vec3 p = glm::angleAxis(glm::radians(-volume.point(volumeKind.turn).y), up) * segment.to;
    REQUIRE(std::hypot(std::hypot(p.x, p.y) - volume.point(volumeKind.size).x / 2, p.z) < 0.2F - 0.02F);
  }
  for (const AgentRecord& agent : pavilion.agents()) CHECK(agent.position.y < 0.05F);
}

TEST_CASE("boxes that touch are one space, round a corner too") {
  const World world = grown(
      "braid b { pattern tube }\nvolume a { at 0 0.75 0; size 0.6 1.5 0.6 }\nvolume c { at 1.3 1.2 0; size 2 "
      "0.6 0.6 }",
      900);
  CHECK(tipOf(world).x > 2.2F);
  CHECK_FALSE(enters(allOf(world), [](Vec3 p) {
    return std::abs(p.z) > 0.3F || p.y > 1.5F || p.x < -0.3F || (p.x > 0.3F && p.y < 0.9F);
  }));
}

TEST_CASE("a braid is a prop: a bean climbs it, and it casts shade") {
  const std::string column =
      "braid b { pattern tube; speed 0.05 }\nvolume v { shape cylinder; at 0 1.5 0; size 0.4 3 0.4 }\n";
  const World climbed = grown(column + "@70 add plant p { preset bean; at 0.2 0 0 }", 470);
  CHECK(turnsAboutY(strandOf(climbed, 6)) > 1.5);
  const World shaded =
      grown(column + "sun s { elevation 20; bearing 90 }\n@70 add plant p { at -0.5 0 0 }", 71);
  CHECK(shaded.explain({.strand = 6}).lights.at(0).text == "s: blocked by b");
  CHECK_THAT(grown(column, 10).explain({.strand = 0}).state, ContainsSubstring("100% alternate"));
}

TEST_CASE("a removed braid stays, and goes on blocking") {
  const std::string wall =
      "braid b { pattern flat; threads 12; speed 0.05; radius 0.03 }\n@60 set b.speed 0\n"
      "agent A { drift 0 0 0.02; radius 0.01 }\n@70 add swarm s { at 0 1 -0.5 }\n";
  const World kept = grown(wall, 120);
  const World removed = grown(wall + "@65 remove b", 120);
  CHECK(removed.segments().size() == kept.segments().size());
  CHECK(removed.agents()[0].position == kept.agents()[0].position);
  CHECK(removed.agents()[0].position.z < 0);
}

TEST_CASE("a braid shades an L-system") {
  const auto lightAt = [](double x) {
    const World world = grown(
        fmt::format(
            "braid b {{ pattern flat; threads 12; speed 0.05; radius 0.03 }}\nlamp l {{ at 0 1 3; cone 360 "
            "}}\n"
            "@60 add lsystem s {{ at {} 1 -0.5; generations 1; pace 1; axiom ?E(0); ?E(e) -> F(1 + e) }}",
            x),
        62);
    return allOf(world).back().to.y - 2;
  };
  CHECK(lightAt(0) == Approx(0));
  CHECK(lightAt(3) == Approx(1));
}

}  // namespace pleach::test
