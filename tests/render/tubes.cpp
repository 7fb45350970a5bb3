#include "render/tubes.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <glm/gtc/matrix_transform.hpp>
#include <map>
#include <tuple>
#include <utility>
#include <vector>

#include "support/designs.hpp"

namespace pleach::test {
namespace {

ShapeMirror mirrorOf(const World& world) {
  ShapeMirror mirror;
  mirror.apply(PatchSender().write(world.shapes()));
  return mirror;
}

std::vector<Tube> flatten(TubeBatches& batches) {
  std::vector<Tube> tubes;
  for (const TubeBatch& batch : batches) tubes.insert(tubes.end(), batch.tubes.begin(), batch.tubes.end());
  return tubes;
}

View viewFrom(Vec3 eye) {
  return {glm::lookAt(eye, Vec3(0), up), glm::perspective(0.7F, 1.0F, 1.0F, 1e4F), {0, 0, 800, 800}};
}

void settle(Tubes& tubes, ShapeMirror& mirror, const View& view, size_t budget) {
  do {
    tubes.update(mirror.segments, mirror.bounds, view, budget);
    mirror.segments.forgetChanges();
  } while (tubes.unfinished());
}

}  // namespace

TEST_CASE("the surface is closed: every ring is a point, or belongs to two tubes") {
  const ShapeMirror mirror = mirrorOf(grown(example(GENERATE("sl3", "three-way-tree", "woven-tower"))));
  TubeBuilder builder({0, 10, 40}, 1e-4F);
  builder.update(mirror.segments.items, SIZE_MAX);
  std::map<std::tuple<float, float, float, float, uint32_t>, int> uses;
  for (const Tube& tube : flatten(builder.batches())) {
    ++uses[{tube.from.x, tube.from.y, tube.from.z, tube.fromRadius, tube.fromFrame}];
    ++uses[{tube.to.x, tube.to.y, tube.to.z, tube.toRadius, tube.toFrame}];
  }
  CHECK(uses.size() > 500);
  CHECK(std::count_if(uses.begin(), uses.end(),
                      [](auto& use) { return std::get<3>(use.first) > 0.03F && use.second % 2 != 0; }) == 0);
}

TEST_CASE("merged tubes stay within the error that was asked for") {
  const ShapeMirror mirror = mirrorOf(grown(example("three-way-tree"), 100));
  const Vec3 eye(0, 0, 100);
  TubeBuilder builder(eye, 3e-4F);
  builder.update(mirror.segments.items, SIZE_MAX);
  const std::vector<Tube> tubes = flatten(builder.batches());
  CHECK(tubes.size() < mirror.segments.items.size() / 2);
  for (const Segment& segment : mirror.segments.items) {
    float nearest = infinity;
    for (const Tube& tube : tubes) {
      const Vec3 axis = tube.to - tube.from;
      const float along =
          std::clamp(glm::dot(segment.to - tube.from, axis) / lengthSquared(axis), 0.0F, 1.0F);
      nearest = std::min(nearest, glm::distance(segment.to, tube.from + axis * along));
    }
    REQUIRE(nearest <= 3.1e-4F * glm::distance(segment.to, eye));
  }
}

TEST_CASE("tubes kept up step by step match tubes built at once, through bending, thickening and pruning") {
  World world(designOf(example("shrub")));
  const View view = viewFrom({0, 1, 3});
  Tubes kept;
  ShapeMirror mirror;
  PatchSender sender;
  for (uint32_t step = 5; step <= 200; step += 5) {
    world.advanceTo(step);
    mirror.apply(sender.write(world.shapes()));
    kept.update(mirror.segments, mirror.bounds, view, SIZE_MAX);
    mirror.segments.forgetChanges();
  }
  settle(kept, mirror, view, SIZE_MAX);
  double drawn = 0;
  for (const Tube& tube : flatten(kept.batches()))
    drawn += volumeOf({tube.from, tube.fromRadius, tube.to, tube.toRadius});
  double grown = 0;
  const PagedArray<Segment> segments = world.segments();
  for (size_t i = 0; i < segments.size(); ++i) grown += volumeOf(segments[i]);
  CHECK(drawn == Approx(grown).epsilon(0.08));
}

TEST_CASE("tubes built in slices are those built at once") {
  const ShapeMirror mirror = mirrorOf(grown(example(GENERATE("three-way-tree", "woven-tower"))));
  const auto ringsIn = [&mirror](size_t slice) {
    TubeBuilder builder({0, 10, 40}, 3e-4F);
    while (builder.segmentsRead() < mirror.segments.items.size())
      builder.update(mirror.segments.items, slice);
    std::vector<std::array<float, 8>> rings;
    for (const Tube& t : flatten(builder.batches()))
      rings.push_back({t.from.x, t.from.y, t.from.z, t.fromRadius, t.to.x, t.to.y, t.to.z, t.toRadius});
    std::sort(rings.begin(), rings.end());
    return rings;
  };
  const auto whole = ringsIn(SIZE_MAX), sliced = ringsIn(mirror.segments.items.size() / 7);
  CHECK(sliced.size() == whole.size());
  CHECK((sliced == whole));
}

TEST_CASE("detail follows distance and the budget") {
  ShapeMirror mirror = mirrorOf(grown(example("coral")));
  Tubes tubes;
  settle(tubes, mirror, viewFrom({0, 10, 60}), SIZE_MAX);
  const size_t near = tubes.triangles();
  settle(tubes, mirror, viewFrom({0, 10, 900}), SIZE_MAX);
  CHECK(tubes.triangles() < near / 5);
  settle(tubes, mirror, viewFrom({0, 10, 60}), near / 4);
  CHECK(tubes.triangles() <= near / 4);
  CHECK(tubes.triangles() > near / 20);

  Tubes fresh;
  settle(fresh, mirror, viewFrom({0, 10, 200}), SIZE_MAX);
  settle(tubes, mirror, viewFrom({0, 10, 200}), SIZE_MAX);
  CHECK(tubes.triangles() == fresh.triangles());
}

TEST_CASE("far over the budget, an avenue loses its far twigs and keeps its near boughs") {
  ShapeMirror mirror = mirrorOf(grown(R"(garden 2; start 2027-03-01; step-time 14 days; until 2037-07-15
    plant p { preset lime; copies 8 1 1; apart 15 0 0 })"));
  const Dress dress(mirror.read(looksReadout), {});
  const auto boughsWithin = [&](size_t budget) {
    Tubes tubes;
    do {
      tubes.update(mirror.segments, mirror.bounds, viewFrom({0, 2, 6}), budget, {}, dress);
    } while (tubes.unfinished());
    float length = 0;
    for (const Tube& tube : flatten(tubes.batches()))
      length += tube.to.x < 7 && tube.fromRadius > 0.005F ? glm::distance(tube.from, tube.to) : 0;
    return std::pair(tubes.triangles(), length);
  };
  const auto [all, length] = boughsWithin(SIZE_MAX);
  const auto [kept, lengthKept] = boughsWithin(all / 10);
  CAPTURE(all, length);
  CHECK(kept <= all / 10);
  CHECK(lengthKept > 0.9F * length);
}

}  // namespace pleach::test
