#include <cstddef>
#include <cstdint>
#include <vector>

#include "models/swarm/perception.hpp"

#include "base/limits.hpp"
#include "support/designs.hpp"

namespace pleach::test {
namespace {

Perception scatter(size_t count, Vec3 extent, float apart) {
  Random random(3, "scatter");
  Perception perception;
  for (size_t i = 0; i < count; ++i) {
    perception.positions.push_back(random.inCube() * extent + static_cast<float>(i % 3) * apart);
    perception.bodies.push_back(
        {perception.positions.back(), random.direction(), static_cast<uint16_t>(i % 2)});
  }
  return perception;
}

Percept byAllPairs(const Perception& all, size_t self, const Eye& eye) {
  Percept percept;
  for (size_t other = 0; other < all.bodies.size(); ++other) {
    const Vec3 offset = all.positions[other] - all.positions[self];
    const float distance = glm::length(offset);
    if (distance == 0 || distance >= eye.sight) continue;
    if (eye.cosHalfField > -1 && glm::dot(offset / distance, all.bodies[self].heading) < eye.cosHalfField)
      continue;
    percept.toward += offset;
    percept.heading += all.bodies[other].heading;
    if (distance < eye.crowding) percept.away -= offset / (distance * distance);
    ++percept.neighbours;
  }
  return {unit(percept.toward), unit(percept.heading), unit(percept.away), percept.neighbours};
}

}  // namespace

TEST_CASE("the grid perceives what a search of all pairs does") {
  const auto [extent, apart] = GENERATE(table<Vec3, float>(
      {{Vec3(20), 0}, {Vec3(1), 0}, {Vec3(12), 300000}, {Vec3(900, 1, 1), 50}, {Vec3(60, 0, 60), 977}}));
  const std::vector<Eye> eyes{{5, 2, -1}, {4, 3, GENERATE(0.5F, -0.6F)}};
  Perception perception = scatter(600, extent, apart);
  Growth growth(Design().settings);
  const auto percepts = perception.perceive(eyes, growth);
  size_t pairs = 0;
  for (size_t i = 0; i < percepts.size(); ++i) {
    const Percept expected = byAllPairs(perception, i, eyes[i % 2]);
    REQUIRE(percepts[i].neighbours == expected.neighbours);
    REQUIRE(glm::distance(percepts[i].toward, expected.toward) +
                glm::distance(percepts[i].heading, expected.heading) +
                glm::distance(percepts[i].away, expected.away) <
            1e-4F);
    pairs += expected.neighbours;
  }
  CHECK(pairs > 300);
}

TEST_CASE("a dense clump takes bounded work, and its nearest are still exact") {
  constexpr size_t count = 20000;
  const std::vector<Eye> eyes(2, {50, 0.5F, -1});
  Perception perception = scatter(count, Vec3(5), 0);
  Growth growth(designOf(fmt::format("max-work {}", count * limits::crowdSample * 11 / 10))->settings);
  const auto percepts = perception.perceive(eyes, growth);
  REQUIRE(percepts.size() == count);
  for (size_t i = 0; i < count; i += 1000) {
    const Percept expected = byAllPairs(perception, i, eyes[0]);
    CHECK(glm::distance(percepts[i].away, expected.away) < 1e-4F);
    CHECK(glm::dot(percepts[i].toward, expected.toward) > 0.95F);
  }
}

TEST_CASE("agents far apart take little work") {
  Perception perception = scatter(20000, Vec3(1e6), 0);
  Growth growth(designOf("max-work 200000")->settings);
  CHECK(perception.perceive(std::vector<Eye>(2, {1, 1, -1}), growth).size() == 20000);
}

}  // namespace pleach::test
