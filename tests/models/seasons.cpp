#include "support/seasons.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "world/replay.hpp"

namespace pleach::test {

TEST_CASE("leaves come out, turn and fall, and wood rests in winter; in the south, half a year later") {
  const bool south = GENERATE(false, true);
  World world(designOf(fromMarch + (south ? "place -40 175\n" : "") + "plant t { preset lime }"));
  const auto redness = [&world] {
    const Shapes shapes = world.structures();
    Vec4 sum(0);
    for (size_t i = 0; i < shapes[Layer::Twigs].size(); ++i) sum += channels(shapes[Layer::Twigs][i].color);
    return sum.r / sum.g;
  };
  const auto shaded = [&world] {
    const SceneView scene(world.scene(), world.step(), {.shadedBy = Heeded::All});
    int count = 0;
    for (int i = 0; i < 900; ++i)
      count +=
          scene.isShaded({{i % 30 * 0.08 - 1.2, 0, (i - i % 30) * 0.08 / 30 - 1.2}, up}, infinity) ? 1 : 0;
    return count;
  };
  const double spring = leafAreaOf(growTo(world, south ? "2028-10-25" : "2028-04-25"));
  const double summer = leafAreaOf(growTo(world, south ? "2029-02-15" : "2028-08-15"));
  const int summerShade = shaded();
  CHECK((spring > 0 && spring < summer / 2 && redness() < 0.7F));
  const double autumn = leafAreaOf(growTo(world, south ? "2029-04-21" : "2028-10-21"));
  CHECK((autumn > summer / 4 && autumn < 0.9 * summer && redness() > 1));
  const double wood = lengthOfWood(world);
  CHECK(leafAreaOf(growTo(world, south ? "2029-09-15" : "2029-03-15")) == 0);
  CHECK(shaded() < summerShade / 4);
  CHECK(lengthOfWood(world) == wood);
  CHECK(lengthOfWood(growTo(world, south ? "2030-02-15" : "2029-08-15")) > 1.1 * wood);
}

TEST_CASE("a bean dies, a hop comes again from the root, and ivy stays green") {
  World world(designOf(fromMarch + R"(pole p { height 6; radius 0.01; copies 2 1 1; apart 3 0 0 }
      plant bean { preset runner-bean; at 0.1 0 0 }; plant hop { preset hop; at 3.1 0 0 }
      plant ivy { preset english-ivy; at 9 0 0 })"));
  growTo(world, "2027-09-01");
  CHECK(boundsOf(ownedBy(world, "bean")).high.y == Approx(3).margin(0.7));
  const float firstYear = boundsOf(ownedBy(world, "hop")).high.y;
  growTo(world, "2028-01-15");
  CHECK(allOf(world).size() == ownedBy(world, "ivy").size());
  CHECK(leafAreaOf(world) > 0.1);
  growTo(world, "2028-09-01");
  CHECK(ownedBy(world, "bean").empty());
  CHECK(boundsOf(ownedBy(world, "hop")).high.y > std::max(firstYear, 5.0F));
}

TEST_CASE("a trunk has a pipe for each leaf, and no branch is thicker than its parent") {
  const World world =
      grownTo("plant t { preset red-oak; thickening 3; heartwood 0; bare 0; shedding 0 }", "2031-09-20");
  const std::vector<Segment> wood = allOf(world);
  CHECK(1e4 * M_PI * (wood[0].radius * wood[0].radius - 0.003 * 0.003) ==
        Approx(3 * leafAreaOf(world)).epsilon(0.06));
  CHECK(std::all_of(wood.begin(), wood.end(),
                    [&](const Segment& s) { return s.parent < 0 || s.radius <= wood[s.parent].radius; }));
}

TEST_CASE("`age` is years already lived, in metres whatever the unit") {
  const auto sizeOf = [](const World& world) {
    return boundsOf(allOf(world)).size() * world.design().metresPerUnit();
  };
  const Vec3 lived = sizeOf(grownTo("plant t { preset birch }", "2031-03-01"));
  const Vec3 aged = sizeOf(grownTo("unit 0.01; plant t { preset birch; age 4 }", "2027-03-01"));
  CHECK(aged.y == Approx(lived.y).epsilon(0.05));
  CHECK(aged.x + aged.z == Approx(lived.x + lived.z).epsilon(0.2));
  CHECK(lived.y > 5.5F);
}

TEST_CASE("apical control shares the supply between the leader and the rest") {
  const auto heightWith = [](const char* apical) {
    return boundsOf(strandOf(grownTo(fmt::format("plant t {{ preset lime; yield 2; apical {} }}", apical),
                                     "2031-09-01")))
               .high.y -
           3.8F;
  };
  CHECK(heightWith("0.62") > 2 * heightWith("0.42"));
}

TEST_CASE("a lamp draws a tree and a climber toward it") {
  const std::string plant =
      GENERATE("plant t { preset birch }",
               "plant t { preset boston-ivy; at 0 0 0.05 }; panel w { at 0 3 -0.1; size 9 6 0.2 }");
  const auto middleWith = [&plant](int x) {
    return boundsOf(allOf(grownTo(
                        fmt::format("{}; lamp l {{ at {} 4 1; aim 0 3 0; cone 170; power 2 }}", plant, x),
                        "2029-08-01")))
        .centre()
        .x;
  };
  CHECK(middleWith(6) > middleWith(-6) + 0.4F);
}

TEST_CASE("Why? tells of a resting bud and of a twining tip") {
  World world(
      designOf(fromMarch + "pole post { height 5; radius 0.02 }; plant w { preset wisteria; at 0.1 0 0 }"));
  const Probe top{.ray = {Vec3(0, 9, 0), Vec3(0)}};
  CHECK_THAT(world.explain(top).state, ContainsSubstring("rests until spring"));
  const Explanation why = growTo(world, "2027-06-15").explain(top);
  CHECK(why.title == "Main tip of w");
  CHECK_THAT(why.state, ContainsSubstring("It twines round post"));
}

TEST_CASE("a tended garden is the same when scrubbed, and wherever it stands") {
  const auto text = [](int x) {
    return fromMarch +
           fmt::format(
               R"(trellis f {{ at {0} 3 0; size 4 2; spacing 0 0.4 }}; volume v {{ at {0} 3 0; size 4 2 1 }}
        plant l {{ preset lime; at {0} 0 0.0625; copies 2 1 1 }}; plant g {{ preset grape; at {0} 0 0.5 }}
        training t {{ plants l; onto f; inside v }})",
               x);
  };
  Replay replay(designOf(text(0)));
  replay.seek(120);
  replay.seek(85);
  CHECK(replay.world().summary().digest == grown(text(0), 85).summary().digest);
  CHECK(replay.world().summary().segments == grown(text(4096), 85).summary().segments);
}

}  // namespace pleach::test
