#include "marker/tracker.hpp"

#include <array>
#include <cstddef>

#include "base/random.hpp"
#include "support/designs.hpp"

namespace pleach::test {
namespace {

Corners seenAt(double tiltDegrees, double distance, double focal, double noise, Random& random) {
  const glm::dquat rotation = glm::angleAxis(glm::radians(90 - tiltDegrees), Point(1, 0, 0));
  Corners corners{};
  const std::array<Point, 4> tag{{{-0.06, 0, 0.06}, {0.06, 0, 0.06}, {0.06, 0, -0.06}, {-0.06, 0, -0.06}}};
  for (size_t i = 0; i < 4; ++i) {
    const Point p = rotation * tag[i] + Point(0.02, 0.01, -distance);
    corners[i] =
        glm::dvec2(640 - focal * p.x / p.z, 360 + focal * p.y / p.z) + glm::dvec2(random.inCube()) * noise;
  }
  return corners;
}

}  // namespace

TEST_CASE("exact corners give the exact pose, and the focal length") {
  Random random(1, "corners");
  const double focal = GENERATE(800, 1300);
  const auto [pose, lens] = Tracker().follow(seenAt(40, 0.4, focal, 0, random), {1280, 720}, {});
  CHECK(lens.focal == Approx(focal).epsilon(0.01));
  CHECK(glm::distance(pose.position, Point(0.02, 0.01, -0.4)) < 0.004);
}

TEST_CASE("a far, noisy tag neither flips nor jitters as its raw pose does") {
  Random random(1, "noise");
  const Lens lens{{640, 360}, 1000};
  const auto flipped = [](const TagPose& pose) { return (pose.rotation * Point(0, 1, 0)).y < 0 ? 1 : 0; };
  Tracker tracker;
  tracker.follow(seenAt(25, 2.5, 1000, 0, random), {1280, 720}, lens);
  int rawFlips = 0, flips = 0;
  double rawJitter = 0, jitter = 0;
  for (int frame = 0; frame < 300; ++frame) {
    const Corners corners = seenAt(25, 2.5, 1000, 0.7, random);
    const TagPose raw = posesFrom(corners, lens)[0];
    const TagPose steady = tracker.follow(corners, {1280, 720}, lens).pose;
    rawFlips += flipped(raw);
    flips += flipped(steady);
    rawJitter += std::abs(raw.position.z + 2.5);
    jitter += std::abs(steady.position.z + 2.5);
  }
  CHECK(rawFlips > 5);
  CHECK(flips == 0);
  CHECK(jitter < 0.7 * rawJitter);
}

}  // namespace pleach::test
