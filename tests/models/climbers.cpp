#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "support/seasons.hpp"
#include "support/sites.hpp"

namespace pleach::test {

TEST_CASE("a shoot with nothing to hold arches over, and lies on the ground") {
  const std::string preset = GENERATE("wisteria", "hop", "runner-bean", "grape", "boston-ivy", "english-ivy");
  const std::vector<Segment> wood = allOf(grownTo(fmt::format("plant p {{ preset {} }}", preset),
                                                  preset == "grape" ? "2028-09-01" : "2027-09-01"));
  CAPTURE(preset);
  CHECK(boundsOf(wood).high.y < 1.2F);
  CHECK(boundsOf(wood).low.y > 0);
  CHECK(lengthWhere(wood, [](Vec3 p) { return p.y < 0.03F && glm::length(p) > 0.1F; }) > 0);
}

TEST_CASE("it lies on a ledge and hangs from its edge") {
  const std::vector<Segment> wood = allOf(grownTo(
      "panel l { at 0 2.9 0; size 0.8 0.2 0.8 }; plant p { preset wisteria; at 0 3 0 }", "2029-09-01"));
  CHECK(boundsOf(wood).low.y < 2.2F);
  CHECK_FALSE(enters(wood, [](Vec3 p) {
    return std::max(std::abs(p.x), std::abs(p.z)) < 0.399F && std::abs(p.y - 2.9F) < 0.099F;
  }));
}

// Darwin (1875): the hop turns with the sun and the bean against it, and a runner bean twined round 10 cm but
// not 23.
TEST_CASE("a twiner winds its own way, and only round what is thin enough") {
  const auto stemOn = [](const char* preset, const std::string& support) {
    return strandOf(grownTo(
        fmt::format("plant p {{ preset {}; at 0.17 0 0; stems 1; branching 0 }}; {}", preset, support),
        "2027-09-01"));
  };
  CHECK(turnsAboutY(stemOn("runner-bean", "pole s { height 9; radius 0.045 }")) > 5);
  CHECK(turnsAboutY(stemOn("hop", "wire s { through 0 0 0  0 9 0 }")) < -10);
  CHECK(turnsAboutY(stemOn("runner-bean", "panel s { at 0 4 0; size 0.07 8 0.07 }")) > 4);
  CHECK(boundsOf(stemOn("runner-bean", "pole s { height 9; radius 0.115 }")).high.y < 0.8F);
  CHECK(boundsOf(stemOn("runner-bean", "panel s { at 0 4 0; size 0.05 8 3 }")).high.y < 0.8F);
}

TEST_CASE("a twiner tells a site's post from its wall") {
  const auto heightBeside = [](double width) {
    const std::string text =
        fromMarch +
        "until 2027-09-01; site s { file \"s.obj\" }; plant p { preset runner-bean; at 0.15 0 0 }";
    return boundsOf(allOf(grownOn(text, {{"s.obj", objOf(boxSoup({-0.03, 0, -width}, {0.03, 6, width}))}})))
        .high.y;
  };
  CHECK(heightBeside(0.03) > 2);
  CHECK(heightBeside(2) < 0.9F);
}

TEST_CASE("tendrils catch a wire without winding, and run along it") {
  const World world = grownTo(
      "wire w { through 0 0 0  0 1.5 0  4 1.5 0 }; plant p { preset grape; at 0.1 0 0; stems 1; branching 0 "
      "}",
      "2028-09-01");
  std::vector<Segment> stem = strandOf(world);
  CHECK(lengthWhere(stem, [](Vec3 p) { return p.x > 0.3F && glm::length(Vec2(p.y - 1.5F, p.z)) < 0.08F; }) >
        1.5);
  const std::vector<Segment> wood = allOf(world);
  CHECK(std::count_if(wood.begin(), wood.end(), [](const Segment& s) {
          return s.strand != 0 && glm::length(Vec2(s.to.y - 1.5F, s.to.z)) < 0.006F;
        }) > 5);
  std::erase_if(stem, [](const Segment& s) { return s.to.y > 1.3F || s.parent < 0; });
  CHECK(std::abs(turnsAboutY(stem)) < 1);
}

TEST_CASE("a clinger holds a wall, passes its corners, and faces its leaves outward") {
  const std::string text = fromMarch + "until 2029-08-01; plant p { preset boston-ivy; at 0.2 0 0.1 }\n";
  const Vec3 low(-0.4, 0, -1), high(0.4, 8, 0);
  const World world = GENERATE(true, false) ? grown(text + "panel w { at 0 4 -0.5; size 0.8 8 1 }")
                                            : grownOn(text + "site s { file \"s.obj\" }",
                                                      {{"s.obj", objOf(boxSoup(low, high))}});
  const std::vector<Segment> wood = allOf(world);
  const auto gap = [&](Vec3 p) { return glm::distance(p, glm::clamp(p, low, high)); };
  CHECK(lengthWhere(wood, [&](Vec3 p) { return gap(p) < 0.03F; }) > 0.7 * lengthOfWood(world));
  CHECK(lengthWhere(wood, [&](Vec3 p) { return gap(p) < 0.03F && p.z < -0.2F; }) > 3);
  CHECK_FALSE(enters(wood, [&](Vec3 p) { return gap(p) == 0; }));
  const std::vector<LeafRecord> leaves = leavesIn(world.structures());
  CHECK(std::none_of(leaves.begin(), leaves.end(),
                     [&](const LeafRecord& leaf) { return gap(leaf.position) == 0; }));
  const auto facesOut = [&](const LeafRecord& leaf) {
    return glm::dot(leaf.normal, unit(leaf.position - glm::clamp(leaf.position, low, high))) > 0.5F;
  };
  CHECK(std::count_if(leaves.begin(), leaves.end(), facesOut) > 0.7 * static_cast<double>(leaves.size()));
}

TEST_CASE("ivy stays on the bark of a trunk that thickens") {
  const World world = grownTo(
      "plant tree { preset birch; age 3 }; plant ivy { preset english-ivy; at 0.12 0 0; branching 0.5 }",
      "2032-06-15");
  std::vector<Segment> trunk = ownedBy(world, "tree");
  std::erase_if(trunk, [](const Segment& s) { return s.to.y > 2; });
  const std::vector<Segment> ivy = ownedBy(world, "ivy");
  const auto lying = [&](float least, float most) {
    return lengthWhere(ivy, [&](Vec3 p) {
      return p.y > 0.2F && p.y < 1.5F && gapTo(trunk, p) > least && gapTo(trunk, p) < most;
    });
  };
  CHECK(lying(-0.008F, 0.03F) > 2);
  CHECK(lying(-1, -0.008F) < 0.2);
}

}  // namespace pleach::test
