#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "support/geometry.hpp"

namespace pleach::test {
namespace {

std::vector<Solid> propsOf(const std::string& text) { return grown(text, 0).scene().fixtures().props(); }

std::string firstErrorOf(const std::string& text) {
  const Parsed parsed = parse(text);
  return parsed.design ? "" : parsed.diagnostics[0].message();
}

}  // namespace

TEST_CASE("a trellis has a wire at each edge and each spacing, and turns as a panel does") {
  std::vector<float> xs;
  std::vector<float> zs;
  for (const Solid& wire :
       propsOf("trellis t { at 0 2.4 0; size 1 3; turn 90 0 0; spacing 0.4 1.5; radius 0.015 }")) {
    const bool alongZ = wire.reach.z > wire.reach.x;
    (alongZ ? xs : zs).push_back(alongZ ? wire.centre.x : wire.centre.z);
    CHECK(wire.centre.y == Approx(2.4));
    CHECK(2 * wire.half.y == Approx(alongZ ? 3 : 1));
    CHECK(wire.half.x == 0.015F);
  }
  CHECK_THAT(xs, Catch::Matchers::Approx(std::vector{-0.5F, -0.1F, 0.3F, 0.5F}).margin(1e-6));
  CHECK_THAT(zs, Catch::Matchers::Approx(std::vector{-1.5F, 0.0F, 1.5F}).margin(1e-6));
  CHECK(propsOf("trellis t { size 6 6; spacing 0.3 0.5 }").size() == 21 + 13);
  CHECK(propsOf("trellis t { size 1 2; spacing 0.333 0 }").size() == 4);
}

TEST_CASE("copies of a prop or a lamp are that block written out again") {
  const std::string plant = "\nplant p { at 0.2 0 0.1; axiom Tip*3; wander 0.5 }\nsteps 120";
  const std::string copied =
      "pole a { at 0 0 0; turn 0 0 60; copies 2 1 2; apart 0.5 9 0.25 }\nlamp l { at 1 1 0; aim 0 1 0; "
      "copies 1 2 1; apart 0 0.5 0 }";
  std::string spelled = "lamp l { at 1 1 0; aim 0 1 0 }\nlamp m { at 1 1.5 0; aim 0 1.5 0 }";
  for (int i = 0; i < 4; ++i)
    spelled += fmt::format("\npole a{} {{ at {} 0 {}; turn 0 0 60 }}", i, i % 2 * 0.5, i < 2 ? 0 : 0.25);
  const auto ends = [&plant](const std::string& fixtures) {
    std::vector<Vec3> points;
    for (const Segment& segment : allOf(grown(fixtures + plant))) points.push_back(segment.to);
    return points;
  };
  CHECK(ends(copied) == ends(spelled));
  CHECK(ends(copied) != ends("pole a { turn 0 0 60 }\nlamp l { at 1 1 0; aim 0 1 0 }"));
  CHECK(glm::distance(
            propsOf("wire w { through 1 0 0 1 2 0; copies 3 1 1; apart 2 0 0; row-turn 90 }")[2].centre,
            Vec3(1, 1, -4)) < 1e-5F);
}

TEST_CASE("each copy of a plant has its own stream, and the first grows as the block would alone") {
  const std::string plant = "garden 2\nsteps 80\nplant row { wander 1; branching 0; at 1 0 0; ";
  const World world = grown(plant + "copies 3 1 1; apart 5 0 0 }");
  CHECK(tipOf(world, 0) == tipOf(grown(plant + "}")));
  for (const uint32_t copy : {1, 2}) {
    CHECK(strandOf(world, copy)[0].from == Vec3(1 + 5 * copy, 0, 0));
    CHECK(glm::distance(tipOf(world, copy) - Vec3(5, 0, 0), tipOf(world, copy - 1)) > 0.02F);
  }
  CHECK(ownedBy(world, "row").size() == allOf(world).size());
  const PagedArray<Sample>& history = world.growth().shapes.history;
  CHECK(history.size() == 81);
  CHECK(history[80].height ==
        Approx((tipOf(world, 0).y + tipOf(world, 1).y + tipOf(world, 2).y) / 3).epsilon(0.01));
  CHECK(world.explain({2}).position == tipOf(world, 2));
}

TEST_CASE("a wider grid of copies leaves each as it was") {
  const std::string plant = "steps 40\nplant grid { wander 1; branching 0; apart 5 0 5; copies ";
  CHECK(tipOf(grown(plant + "2 1 2 }"), 3) == tipOf(grown(plant + "3 1 2 }"), 4));
}

TEST_CASE("a cut takes only the copy that is nearest, and copies shade each other") {
  const World pruned = grown("plant row { branching 0; copies 2 1 1 }\n@50 prune row 1 0.2 0\nsteps 50");
  CHECK(tipOf(pruned, 0).y == Approx(0.5).margin(0.01));
  CHECK(tipOf(pruned, 1).y < 0.25F);
  const World world = grown(
      "garden 2\nsun s { elevation 90 }\nplant row { branching 0; leaf none; copies 1 2 1; apart 0 1 0 "
      "}\nsteps 20");
  CHECK(tipOf(world, 0).y < tipOf(world, 1).y - 1 - 0.01F);
}

TEST_CASE("a bean twines up a wire, round its bend") {
  const World world = grown(
      "wire w { through 0 0 0  0 0.5 0  0.5 1.5 0 }\nplant p { preset bean; at 0.03 0 0; branching 0 "
      "}\nsteps 330");
  CHECK(tipOf(world).y > 0.9F);
  CHECK(distanceToAxis(tipOf(world), {0, 0.5F, 0}, {0.5F, 1.5F, 0}) < 0.03F);
}

TEST_CASE("too many copies or wires are refused at once, also where the timeline makes them") {
  for (const char* text :
       {"plant p { copies 100 100 1 }", "lamp l { copies 100000 100000 100000 }",
        "trellis t { size 100 1; spacing 1e-9 1 }", "trellis t { copies 1000 1 1 }\n@5 set t.spacing 0.001 1",
        "site s { file \"a.obj\"; copies 13 1 1 }"})
    CHECK_THAT(firstErrorOf(text), ContainsSubstring("past the limit"));
  CHECK_THAT(firstErrorOf("pole p { copies 0 1 1 }"), ContainsSubstring("out of range"));
  CHECK_THAT(firstErrorOf("wire w { through 0 0 0 }"), ContainsSubstring("two points"));
  CHECK_THAT(firstErrorOf("site s { }"), ContainsSubstring("needs a `file`"));
  CHECK(propsOf("wire w { through 0 0 0  0 1 0 }\n@0 set w.through 1 1 1").empty());
}

TEST_CASE("hiding a block leaves nothing to see of it, and all of the rest") {
  Shapes shapes = grown("plant a { }\nplant b { at 5 0 0 }\nsteps 60").shapes();
  shapes.hide({true, false});
  for (size_t i = 0; i < shapes.segments.size(); ++i)
    CHECK((shapes.segments[i].state == Wood::Cut) == (shapes.segments[i].to.x < 2));
  const PagedArray<Instance>& leaves = shapes[Layer::OvalLeaves];
  CHECK(leaves.size() > 6);
  for (size_t i = 0; i < leaves.size(); ++i) CHECK((leaves[i].scale.y == 0) == (leaves[i].position.x < 2));
}

}  // namespace pleach::test
