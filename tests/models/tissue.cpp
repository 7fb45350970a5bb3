#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "models/tissue/model.hpp"
#include "models/tissue/relaxing.hpp"
#include "search/genome.hpp"
#include "support/geometry.hpp"

namespace pleach::test {
namespace {

const std::string gridRules = "axiom ABAB; neutral A B; A -> B[-A][+A]B; B -> A";
const std::string fernRules =
    "axiom A D' x b; neutral x; mirror true; a -> A'[+b']i; b -> e[-B]x[+h]d; d -> f; f -> g[-h']x[+h]d; "
    "h -> x[-f]x; i -> c; c -> i[+f']i; e -> x[+x]x; g -> x[-x]x[+x]x";
// With the mirrors written out.
const std::string mossRules =
    "axiom A D' b; neutral x; a -> A'[+b']i; b -> x[-B]x[+h]d; d -> f; f -> x[-h']x; h -> x[-x]x; i -> c; "
    "c -> x[+x]x; A -> a'[-B']I; B -> x[+b]x[-H]D; D -> F; F -> x[+H']x; H -> x[+x]x; I -> C; C -> x[-x]x";

TissueReport tissueOf(const World& world) { return world.model<TissueModel>().reports()[0]; }

// Counted from the corners that are exported, and from nothing else.
struct Census {
  size_t vertices, walls, cells, crossings = 0;

  explicit Census(const TissueReport& tissue) : cells(tissue.cells.size()) {
    using Corner = std::pair<double, double>;
    std::set<Corner> corners;
    std::set<std::pair<Corner, Corner>> all;
    for (const std::vector<Point2>& cell : tissue.flatCells) {
      for (size_t i = 0; i < cell.size(); ++i) {
        const Corner from(cell[i].x, cell[i].y),
            to(cell[(i + 1) % cell.size()].x, cell[(i + 1) % cell.size()].y);
        corners.insert(from);
        all.emplace(std::min(from, to), std::max(from, to));
      }
    }
    vertices = corners.size();
    walls = all.size();
    const auto side = [](Corner a, Corner b, Corner c) {
      return (b.first - a.first) * (c.second - a.second) - (b.second - a.second) * (c.first - a.first);
    };
    for (auto one = all.begin(); one != all.end(); ++one) {
      const auto [a, b] = *one;
      for (auto other = one; other != all.end() && other->first.first <= b.first; ++other) {
        const auto [c, d] = *other;
        crossings += side(a, b, c) * side(a, b, d) < -1e-18 && side(c, d, a) * side(c, d, b) < -1e-18 ? 1 : 0;
      }
    }
  }
};

std::vector<Census> generationsOf(const std::string& rules, uint32_t count) {
  World world(designOf(fmt::format("tissue t {{ pace 1; generations {}; {} }}", count, rules)));
  REQUIRE(world.design().steps() == count);
  std::vector<Census> all;
  for (uint32_t step = 0; step <= count; ++step) {
    world.advanceTo(step);
    const Census& now = all.emplace_back(tissueOf(world));
    CAPTURE(step);
    CHECK(now.vertices + now.cells == now.walls + 1);
    CHECK(now.crossings == 0);
  }
  return all;
}

}  // namespace

TEST_CASE("a lone square cell rests where tension balances pressure") {
  for (const auto& [pressure, side] : {std::pair(1, 1.366025), {4, 2.0}}) {
    const auto cell =
        tissueOf(
            grown(fmt::format("tissue t {{ axiom xxxx; rest-length 1; scale 1; pressure {} }}", pressure), 0))
            .cells[0];
    for (size_t i = 0; i < 4; ++i)
      CHECK(glm::distance(cell[i], cell[(i + 1) % 4]) == Approx(side).margin(1e-5));
  }
}

TEST_CASE("the grid doubles its cells, and is 8 by 8 after six generations") {
  const std::vector<Census> all = generationsOf(gridRules, 6);
  for (size_t n = 0; n < all.size(); ++n) CHECK(all[n].cells == size_t{1} << n);
  CHECK(std::pair(all[6].vertices, all[6].walls) == std::pair<size_t, size_t>(81, 144));
}

TEST_CASE("the moss leaf has 3n - 2 cells, and the fern its recalled counts, and no walls cross") {
  const std::vector<Census> moss = generationsOf(mossRules, 10);
  for (size_t n = 0; n < moss.size(); ++n) CHECK(moss[n].cells == (n < 2 ? n + 1 : 3 * n - 2));
  CHECK(std::pair(moss[10].vertices, moss[10].walls) == std::pair<size_t, size_t>(58, 85));
  std::vector<size_t> counts;
  for (const Census& census : generationsOf(fernRules, 12)) counts.push_back(census.cells);
  CHECK(counts == std::vector<size_t>{1, 2, 4, 8, 14, 24, 38, 60, 90, 136, 198, 292, 418});
}

TEST_CASE("the moss leaf's segments lie left and right in turn, each above the last but one") {
  World world(designOf(example("moss-leaf")));
  for (uint32_t step = 0; step <= world.design().steps(); step += 7) {
    world.advanceTo(step);
    CHECK(Census(tissueOf(world)).crossings == 0);
  }
  world.advanceTo(world.design().steps());
  // A segment is what touches in one colour.
  const Shapes shapes = world.shapes();
  std::vector<Facet::Corner> corners;
  corners.reserve(shapes.mesh.vertices.size());
  for (size_t i = 0; i < shapes.mesh.vertices.size(); ++i) corners.push_back(shapes.mesh.vertices[i]);
  std::vector<Bounds> segments;
  while (!corners.empty()) {
    const Facet::Corner lowest = *std::min_element(
        corners.begin(), corners.end(), [](auto a, auto b) { return a.position.y < b.position.y; });
    Bounds& segment = segments.emplace_back();
    std::erase_if(corners, [&](Facet::Corner corner) {
      const bool belongs = corner.color == lowest.color && corner.position.y < lowest.position.y + 0.4F;
      if (belongs) segment.include(corner.position);
      return belongs;
    });
  }
  REQUIRE(segments.size() == 13);
  std::sort(segments.begin(), segments.end(),
            [](const Bounds& a, const Bounds& b) { return a.centre().y < b.centre().y; });
  for (size_t i = 2; i < 12; ++i) CHECK(segments[i].centre().x * segments[i - 1].centre().x < 0);
}

TEST_CASE("a division unfolds without a jump") {
  World world(designOf("tissue t { pace 20; generations 4; " + fernRules + " }"));
  Bounds before = world.shapes().bounds;
  while (world.step() < 80) {
    world.advance();
    const Bounds now = world.shapes().bounds;
    CHECK(glm::distance(now.high, before.high) + glm::distance(now.low, before.low) <
          0.1F * glm::length(now.size()));
    before = now;
  }
}

TEST_CASE("cells fill an outline exactly, even one that is concave") {
  const auto [shape, area] =
      GENERATE(table<std::string, double>({{"within rectangle; size 4 1.5", 6},
                                           {"within ellipse; size 2 1", math::pi / 2},
                                           {"outline 0 0  3 0  3 3  2 3  2 1  1 1  1 3  0 3", 7},
                                           {"outline 0 0  0 2  1 3  2 2  2 0", 5}}));
  const std::string rules = GENERATE(gridRules, fernRules);
  CAPTURE(shape, rules);
  const TissueReport tissue =
      tissueOf(grown(fmt::format("tissue t {{ pace 0; generations 7; {}; {} }}", shape, rules), 0));
  double sum = 0;
  for (const std::vector<Point2>& cell : tissue.flatCells) sum += std::abs(areaOf(cell));
  CHECK(sum == Approx(area).epsilon(0.002));
  CHECK(tissue.cells.size() > 40);
}

TEST_CASE("a dome is a cap of a sphere") {
  const World world = grown(
      "tissue t { pace 0; within ellipse; size 6 6; dome 2; turn -90 0 0; at 1 0 0; " + gridRules + " }", 0);
  for (const std::vector<Vec3>& cell : tissueOf(world).cells) {
    for (const Vec3 corner : cell)
      CHECK(glm::distance(corner, Vec3(1, 2 - 3.25F, 0)) == Approx(3.25).margin(1e-3));
  }
}

TEST_CASE("filled cells shade all that lies behind their outline, and nothing beside it") {
  const World world =
      grown("tissue t { pace 0; generations 3; within rectangle; size 2 1; at 5 1 0; " + gridRules + " }", 1);
  const SceneView scene(world.scene(), 1, {});
  Random random(1, "rays");
  for (int i = 0; i < 300; ++i) {
    const Vec3 offset = random.inCube() * Vec3(1.5F, 1, 0);
    const float beyond = std::max(std::abs(offset.x) - 1, std::abs(offset.y) - 0.5F);
    if (std::abs(beyond) < 0.01F) continue;
    const Ray ray{offset + Vec3(5, 1, 3), {0, 0, -1}};
    REQUIRE(scene.isShaded(ray, infinity) == (beyond < 0));
    REQUIRE_FALSE(scene.isShaded(ray, 2));
    if (beyond < 0) REQUIRE(scene.obstruction(ray, infinity).value().distance == Approx(3).margin(0.01));
  }
}

TEST_CASE("a lattice shades as much as its walls cover, and a twiner climbs it") {
  const std::string screen =
      "tissue t { pace 0; within rectangle; size 2 2; at 0 1 0; form lattice; thickness 0.02; depth 0.03; " +
      gridRules + " }\n";
  const World bare = grown(screen, 1);
  const SceneView scene(bare.scene(), 1, {});
  Random random(1, "rays");
  int shaded = 0;
  for (int i = 0; i < 4000; ++i)
    shaded += scene.isShaded({random.inCube() * Vec3(1, 1, 0) + Vec3(0, 1, 1), {0, 0, -1}}, 2) ? 1 : 0;
  CHECK(shaded / 4000.0 == Approx(1 - std::pow(1 - 8 * 0.01, 2)).margin(0.02));

  const auto heightOf = [](const std::string& more) {
    float height = 0;
    for (const Segment& s : ownedBy(grown("garden 2; start 2027-03-01; step-time 2 days; until 2027-07-20\n"
                                          "plant p { preset runner-bean; at 0.27 0 0.05 }\n" +
                                          more),
                                    "p"))
      height = std::max(height, s.to.y);
    return height;
  };
  CHECK(heightOf(screen) > std::max(1.5F, 1.5F * heightOf("")));
}

TEST_CASE("twiners do about as well on a lattice of short walls, or rods, as on a trellis of its size") {
  const std::string preset = GENERATE("hop", "runner-bean"), form = GENERATE("lattice", "rods");
  const auto on = [&preset](const std::string& support) {
    const std::vector<Segment> wood =
        ownedBy(grown("garden 2; start 2027-03-01; step-time 4 days; until 2027-08-15\n" + support +
                      "\nplant p { preset " + preset + "; at -0.6 0 0.1; copies 3 1 1; apart 0.6 0 0 }"),
                "p");
    double length = 0, moment = 0;
    for (const Segment& s : wood) {
      length += glm::distance(s.from, s.to);
      moment += glm::distance(s.from, s.to) * s.to.y;
    }
    return std::pair(length, moment / length);
  };
  const auto [length, height] =
      on("tissue t { pace 0; within rectangle; size 3 2.6; at 0 1.32 0; pressure 3; thickness 0.024; form " +
         form + "; axiom ABAB; neutral A B x; generations 8\nA -> B[-A]x[+A]B\nB -> A\n}");
  const auto [lengthOnWires, heightOnWires] = on("trellis t { at 0 1.32 0; size 3 2.6; spacing 0.3 0.3 }");
  CAPTURE(preset, form);
  CHECK(length > 0.75 * lengthOnWires);
  CHECK(height > 0.85 * heightOnWires);
}

TEST_CASE("a level wire of many short pieces is no net, and a twiner runs along it") {
  std::string wire = "wire w { through 0 0 0";
  for (int i = 0; i <= 25; ++i) wire += fmt::format("  {} 1 0", 0.2 * i);
  const World world = grown("garden 2; start 2027-03-01; step-time 4 days; until 2027-08-15\n" + wire +
                            " }\nplant p { preset hop; at 0 0 0.05 }");
  float furthest = 0;
  for (const Segment& segment : ownedBy(world, "p")) furthest = std::max(furthest, segment.to.x);
  CHECK(furthest > 4);
}

TEST_CASE("a tissue's faults are named, and its growth keeps to the limits") {
  const auto [body, cause] =
      GENERATE(table<std::string, std::string>({{"axiom ab", "three walls"},
                                                {"ab -> a", "not a wall's label"},
                                                {"a -> a[b]a", "no wall or marker"},
                                                {"a -> [+b]a", "end of a wall"},
                                                {"a -> a; a -> b", "two rules"},
                                                {"a -> ", "cannot vanish"},
                                                {"outline 0 0  1 1  1 0  0 2", "crosses itself"}}));
  const Parsed parsed = parse("tissue t { " + body + " }");
  REQUIRE(parsed.diagnostics.size() == 1);
  CHECK_THAT(parsed.diagnostics[0].message(), ContainsSubstring(cause));
  CHECK_THAT(grown("max-segments 100; tissue t { pace 1; generations 99; " + gridRules + " }").whyStopped(),
             ContainsSubstring("max-segments"));
}

TEST_CASE("a tissue that crumples is more work than a flat one of as many walls") {
  const auto checksOfAWall = [](const std::string& body) {
    CellMap map = grown("tissue t { pace 1; " + body + " }").model<TissueModel>().members()[0].map();
    uint64_t first = 0;
    CHECK_FALSE(relax(map, {1, 1, 1}, nullptr, [&first](uint64_t checks) { return (first = checks) == 0; }));
    return first / map.walls.size();
  };
  const std::string crumples = "axiom abab; a -> b[-a][+a]b; b -> a; generations ";
  CHECK(2 * checksOfAWall(crumples + "8") > 3 * checksOfAWall(gridRules + "; generations 7"));
  CHECK_THAT(grown("max-work 3000000; tissue t { " + crumples + "99 }").whyStopped(),
             ContainsSubstring("max-work"));
}

TEST_CASE("a tissue says why a cell divides, and its rules breed") {
  const World world = grown("tissue t { " + mossRules + " }", 0);
  CHECK_THAT(world.explain({.ray = {Vec3(0), up}}).state,
             ContainsSubstring("AD'b") && ContainsSubstring("a wall B divides it"));
  const Explanation tip =
      grown("tissue t { axiom aAa; mirror true; apex a; a -> b[+b]c }", 0).explain({.ray = {Vec3(0), up}});
  CHECK(tip.title == "Apical cell of t");
  CHECK(tip.rule == "a -> b[+b]c\nA -> B[-B]C   (that of a, mirrored)\n");
  const Genome parent = *Genome::read("tissue t { pace 1; generations 4; " + mossRules + " }");
  std::set<std::vector<std::string>> rules;
  Random random(1, "tissue");
  for (int i = 0; i < 20; ++i) {
    const Genome child = offspringOf(parent, &parent, Crossover::ByTree, 4, random);
    rules.insert(child.design->blocks[0].system.lines);
    const Census census(tissueOf(grown(child.text)));
    CHECK(census.vertices + census.cells == census.walls + 1);
  }
  CHECK(rules.size() > 10);
}

}  // namespace pleach::test
