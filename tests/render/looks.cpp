#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <glm/gtc/matrix_transform.hpp>
#include <map>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "render/occlusion.hpp"
#include "render/sprig_detail.hpp"
#include "render/tube_builder.hpp"
#include "shapes/meshes.hpp"
#include "support/designs.hpp"

namespace pleach::test {
namespace {

// Twigs of half a metre, scattered through a ball of 2 m about the origin.
ShapeMirror ballOfTwigs(int count) {
  Shapes shapes;
  Random random(1, "");
  for (int i = 0; i < count; ++i) {
    const Vec3 at = random.direction() * 2.0F;
    const Vec3 inward = at * std::cbrt(static_cast<float>(random.fraction()));
    const Vec3 face = random.direction();
    shapes.add(Layer::Twigs, 0, {inward, 0, Vec3(0.5F), 0, rotationFacing(random.direction(), face)});
    shapes.bounds.include(inward, 0.5F);
  }
  ShapeMirror mirror;
  mirror.apply(PatchSender().write(shapes));
  return mirror;
}

View viewAt(float distance) {
  return {
      glm::translate(Mat4(1), {0, 0, -distance}), glm::perspective(0.7F, 1.0F, 0.1F, 1e4F), {0, 0, 800, 800}};
}

double shareThere(const std::vector<Color>& level) {
  return static_cast<double>(
             std::count_if(level.begin(), level.end(), [](Color c) { return c >> 31 != 0; })) /
         static_cast<double>(level.size());
}

}  // namespace

TEST_CASE("a card covers the area that studies give its leaf, at every distance") {
  const auto kindred =
      static_cast<Kindred>(GENERATE(range(static_cast<int>(Kindred::Plain), static_cast<int>(kindredCount))));
  const Layer layer = likenessOf(kindred).layer;
  const Sprig sprig = sprigOf(layer, kindred);
  const Sheet::Corner &low = sprig.card.corners[0], &high = sprig.card.corners[8];
  const float side = (high.flat.x - low.flat.x) / (high.place.x - low.place.x);
  const auto levels = sprig.cardPainting.levels(true);
  CAPTURE(kindred);
  CHECK(shareThere(levels[0]) * side * side == Approx(faceAreaOf(layer)).epsilon(0.15));
  for (size_t level = 1; level <= 5; ++level)
    CHECK(shareThere(levels[level]) == Approx(shareThere(levels[0])).margin(0.025));
}

TEST_CASE("far foliage has fewer cards and the same area, and none of them comes or goes at once") {
  const ShapeMirror mirror = ballOfTwigs(4000);
  SprigDetail detail;
  std::map<std::tuple<float, float, float>, float> before;
  for (int i = 0; i < 60; ++i) {
    const float distance = 30 * std::pow(1.045F, static_cast<float>(i));
    REQUIRE(detail.update(mirror, {}, false, viewAt(distance), SIZE_MAX / 2, 5));
    std::map<std::tuple<float, float, float>, float> now;
    double area = 0;
    for (const PlacedSheet& card : detail.sheets[1])
      area += now[{card.position.x, card.position.y, card.position.z}] = card.size * card.size;
    CHECK(area == Approx(4000 * 0.25).epsilon(0.08));
    const float pixel = distance * viewAt(distance).pixelAngle();
    float greatestChange = 0;
    for (const auto& [place, old] : before)
      greatestChange = std::max(greatestChange, std::abs(now[place] - old));
    CHECK(greatestChange < 6 * pixel * pixel);
    before = now;
  }
  CHECK(detail.sheets[1].size() < 500);
}

TEST_CASE("very many leaves are placed over several frames, and the old stay until all are") {
  constexpr int count = 130'000;
  const ShapeMirror mirror = ballOfTwigs(count);
  SprigDetail detail;
  detail.update(ballOfTwigs(10), {}, true, viewAt(30), SIZE_MAX / 2, 5);
  int frames = 1;
  for (; !detail.update(mirror, {}, frames == 1, viewAt(30), SIZE_MAX / 2, 5); ++frames) {
    REQUIRE(detail.unfinished());
    REQUIRE(detail.sheets[1].size() == 10);
  }
  CHECK(frames > 1);
  CHECK(detail.sheets[1].size() == count);
}

TEST_CASE("blades lie on their card where they take its place, and stay within a budget") {
  const ShapeMirror one = ballOfTwigs(1);
  SprigDetail detail;
  float distance = 20;
  for (; detail.sheets[0].empty(); distance /= 1.05F) detail.update(one, {}, true, viewAt(distance), 1000, 5);
  CHECK(detail.sheets[1].empty());
  CHECK(detail.sheets[0][0].sheetAndLift >> 24 < 10);
  detail.update(one, {}, true, viewAt(distance / 3), 1000, 5);
  CHECK(detail.sheets[0][0].sheetAndLift >> 24 == 255);

  detail.update(ballOfTwigs(4000), {}, true, viewAt(3), 50'000, 5);
  CHECK(detail.triangles() <= 50'000);
  CHECK(detail.triangles() > 15'000);
}

TEST_CASE("the middle of a crown has about the sky that Beer's law leaves it") {
  const ShapeMirror mirror = ballOfTwigs(1500);
  const SkyVolume sky(mirror, mirror.bounds, -3);
  const auto shareAt = [&sky](Vec3 point) {
    double sum = 0;
    for (int i = 0; i < 27; ++i) {
      const glm::ivec3 at =
          glm::ivec3((point - sky.low) / sky.cell) + glm::ivec3(i % 3, i / 3 % 3, i / 9) - 1;
      sum += channels(sky.cells[(at.y * sky.counts.z + at.z) * sky.counts.x + at.x]).w / 27;
    }
    return sum;
  };
  const double density = 1500 * 0.25 * faceAreaOf(Layer::Twigs) / (4 * math::pi / 3 * 8);
  CHECK(shareAt(Vec3(0)) == Approx(std::exp(-0.5 * density * 2)).margin(0.06));
  CHECK(shareAt({0, 2.6F, 0}) > 0.95);
}

TEST_CASE(
    "an apple flowers in spring and ripens in autumn, in either hemisphere, and its look changes no digest") {
  const auto lookOn = [](const std::string& place, const std::string& date, const std::string& more = "") {
    const World world = grown("garden 2; place " + place + "; start " + date +
                              "; steps 1; plant p { preset apple; age 1" + more + " }");
    return std::pair(world.shapes().read(looksReadout).at(0), world.summary().digest);
  };
  const auto [may, digest] = lookOn("48 0", "2030-05-05");
  CHECK((may.flowers == 1 && may.fruit == 0));
  const Look september = lookOn("48 0", "2030-09-20").first;
  CHECK((september.flowers == 0 && september.fruit == 1 && september.ripeness == 1));
  CHECK(lookOn("-40 0", "2030-11-04").first.flowers == 1);
  const auto [other, otherDigest] = lookOn("48 0", "2030-05-05", "; looks-like birch");
  CHECK((other.kindred == Kindred::Birch && otherDigest == digest));
}

TEST_CASE("a trunk flares and a branch has a collar, with no gap, and the bark runs on from the parent") {
  const std::deque<Segment> wood{{Vec3(0), 0.2F, up * 0.6F, 0.2F},
                                 {up * 0.6F, 0.2F, up * 2.0F, 0.2F, 0},
                                 {up * 2.0F, 0.2F, up * 3.0F, 0.2F, 1},
                                 {up * 2.0F, 0.05F, {1.5F, 2.5F, 0}, 0.05F, 1, 1}};
  TubeBuilder builder({0, 1, 3}, 2e-4F, {}, Dress(std::vector<Look>{{0, Kindred::RedOak, true}}, {}));
  builder.update(wood, SIZE_MAX);
  std::map<std::tuple<float, float, float, float>, std::vector<float>> rings;
  for (const TubeBatch& batch : builder.batches()) {
    for (const Tube& tube : batch.tubes) {
      rings[{tube.from.x, tube.from.y, tube.from.z, tube.fromRadius}].push_back(tube.fromAlong);
      rings[{tube.to.x, tube.to.y, tube.to.z, tube.toRadius}].push_back(tube.toAlong);
    }
  }
  float atFoot = 0, atCollar = 0;
  for (const auto& [ring, alongs] : rings) {
    const auto [x, y, z, radius] = ring;
    CAPTURE(x, y, radius);
    CHECK((radius < 1e-3F || (alongs.size() == 2 && alongs[0] == alongs[1])));
    if (y == 0) atFoot = radius;
    if (x == 0 && y == 2 && radius < 0.2F) atCollar = radius;
    // A tile is 0.6 m long.
    if (x == 0 && y == 2) CHECK(alongs[0] == Approx(2 / 0.6));
    if (x == 0 && y > 1.2F && y <= 3 && y != 2) CHECK(radius == Approx(0.2));
  }
  CHECK(atFoot > 0.3F);
  CHECK(atCollar > 0.1F);
}

}  // namespace pleach::test
