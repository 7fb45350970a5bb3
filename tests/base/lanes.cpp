#include "base/lanes.hpp"

#include <array>
#include <catch_amalgamated.hpp>
#include <cmath>
#include <limits>
#include <span>

#include "base/random.hpp"

namespace pleach {

TEST_CASE("a range of lanes holds what two comparisons do") {
  const float low = 1e-12F, high = GENERATE(1e-12F, 0.3F, 22500.0F);
  const LaneRange range(splat(low), splat(high));
  for (const float value : {0.0F, std::nextafter(low, 0.0F), low, 0.1F, std::nextafter(high, 0.0F), high,
                            1e36F, infinity, std::numeric_limits<float>::quiet_NaN()})
    CHECK(anyOf(range.holds(splat(value))) == (value >= low && value < high));
}

TEST_CASE("lanes are made units to the bits that single vectors are") {
  Random random(1, "lanes");
  for (const float size : {0.0F, 1e-20F, 1e-15F, 1.0F, 1e15F}) {
    for (int i = 0; i < 200; ++i) {
      const Vec3 vector = random.inCube() * size;
      Digest together, alone;
      together.add(std::span<const Vec3>(std::array{unitEach(splat(vector))[i % laneCount]}));
      alone.add(std::span<const Vec3>(std::array{unit(vector)}));
      REQUIRE(together.value() == alone.value());
    }
  }
}

}  // namespace pleach
