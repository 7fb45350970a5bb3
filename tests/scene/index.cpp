#include <algorithm>
#include <cstddef>
#include <vector>

#include "scene/scene_view.hpp"
#include "shapes/meshes.hpp"
#include "support/geometry.hpp"

namespace pleach::test {

namespace {

struct Rod {
  Vec3 from, to;
  float radius;
};

Rod anyRod(Random& random) {
  const Vec3 from = random.inCube() * 2.0F;
  return {from, from + random.inCube() * 0.3F, 0.01F + 0.05F * static_cast<float>(random.fraction())};
}

// By marching in strides as long as the nearest rod is far.
float distanceAlong(const std::vector<Rod>& rods, const Ray& ray, float length) {
  for (float at = 0; at < length;) {
    float gap = infinity;
    for (const Rod& rod : rods)
      gap = std::min(gap, distanceToAxis(ray.at(at), rod.from, rod.to) - rod.radius);
    if (gap < 1e-5F) return at;
    at += gap;
  }
  return infinity;
}

}  // namespace

TEST_CASE("the index finds what a search of every body finds, as bodies come, move and go") {
  const Point origin = GENERATE(Point(0), Point(6e5, 20, -9e5));
  Scene scene(CurrentBlocks(designOf("")), true);
  Random random(3, "rods");
  std::vector<Rod> rods;
  int hits = 0;
  for (int round = 0; round < 25; ++round) {
    // Rod n is body n / 2 of block n % 2.
    const auto put = [&](size_t n) {
      scene.bodiesOf(n % 2, origin).put(n / 2, Body::capsule(rods[n].from, rods[n].to, rods[n].radius));
    };
    for (int i = 0; i < 12; ++i) {
      rods.push_back(anyRod(random));
      put(rods.size() - 1);
    }
    for (int i = 0; i < 4; ++i) {
      const size_t n = random.bits() % rods.size();
      rods[n] = i == 0 ? Rod{Vec3(99), Vec3(99), 0} : anyRod(random);
      put(n);
    }
    scene.commit();
    const Scene copy = scene;
    const SceneView view(round % 5 == 4 ? copy : scene, 0,
                         {origin, Viewpoint::noBlock, Heeded::All, Heeded::All});
    for (int i = 0; i < 12; ++i) {
      const Ray ray{random.inCube() * 2.0F, random.direction()};
      float gap = infinity;
      for (const Rod& rod : rods)
        gap = std::min(gap, distanceToAxis(ray.origin, rod.from, rod.to) - rod.radius);
      REQUIRE(view.nearest(ray.origin, 9).value().distance == Approx(gap).margin(1e-5));
      if (gap < 0) continue;
      const float expected = distanceAlong(rods, ray, 9);
      const auto met = view.obstruction(ray, infinity);
      REQUIRE(met.has_value() == (expected < infinity));
      REQUIRE(view.isShaded(ray, infinity) == met.has_value());
      if (!met) continue;
      ++hits;
      REQUIRE(met->distance == Approx(expected).margin(2e-3));
      REQUIRE(view.firstHit(ray.origin, ray.direction * 9.0F, 0).value().share * 9 ==
              Approx(expected).margin(2e-3));
    }
  }
  CHECK(hits > 15);
}

TEST_CASE("a change to the bodies is not seen until it is committed") {
  Scene scene(CurrentBlocks(designOf("")), true);
  const auto isShaded = [&scene] {
    return SceneView(scene, 0, {.shadedBy = Heeded::All}).isShaded({Vec3(0), up}, infinity);
  };
  scene.bodiesOf(0, Point(0)).add(Body::triangle({-1, 1, -1}, {1, 1, -1}, {0, 1, 1}));
  CHECK_FALSE(isShaded());
  scene.commit();
  scene.bodiesOf(0, Point(0)).clear();
  CHECK(isShaded());
  scene.commit();
  CHECK_FALSE(isShaded());
}

TEST_CASE("a leaf shades as much as its mesh covers") {
  const Layer layer = GENERATE(Layer::OvalLeaves, Layer::Trefoils, Layer::LobedLeaves, Layer::Sprays);
  const Body leaf = Body::instance(layer, {Vec3(0), 0, Vec3(1)});
  const std::vector<Vertex> mesh = trianglesOf(meshOfLayer[static_cast<size_t>(layer)]);
  const auto covers = [&mesh](Vec2 point) {
    for (size_t v = 0; v < mesh.size(); v += 3) {
      int left = 0;
      for (size_t i = 0; i < 3; ++i)
        left += glm::cross(mesh[v + (i + 1) % 3].position - mesh[v + i].position,
                           Vec3(point, 0) - mesh[v + i].position)
                            .z > 0
                    ? 1
                    : 0;
      if (left % 3 == 0) return true;
    }
    return false;
  };
  int shaded = 0;
  int covered = 0;
  for (int i = 0; i < 100 * 100; ++i) {
    const Vec2 point = (Vec2(i % 100, i / 100) + 0.37F) / 70.0F - Vec2(0.7F, 0.2F);
    shaded += leaf.sheetAlong({Vec3(point, 1), {0, 0, -1}}) ? 1 : 0;
    covered += covers(point) ? 1 : 0;
  }
  CHECK(shaded == Approx(covered).epsilon(0.05));
}

}  // namespace pleach::test
