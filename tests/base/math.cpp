#include "base/math.hpp"

#include <algorithm>
#include <catch_amalgamated.hpp>
#include <cmath>

#include "base/random.hpp"

namespace pleach {

TEST_CASE("our functions agree with the platform's to float rounding") {
  Random random(1, "math");
  double worst = 0;
  const auto compare = [&worst](float ours, double theirs) {
    worst = std::max(worst, std::abs(ours - theirs) / std::max(std::abs(theirs), 1e-6));
  };
  for (int i = 0; i < 20000; ++i) {
    const double x = random.signedFraction() * 80.0;
    const double y = random.signedFraction() * 8.0;
    compare(math::sin(x), std::sin(x));
    compare(math::cos(x), std::cos(x));
    compare(math::exp(x), std::exp(x));
    compare(math::log(std::exp(x)), x);
    compare(math::pow(std::abs(x), y), std::pow(std::abs(x), y));
    compare(math::atan2(y, x), std::atan2(y, x));
  }
  CHECK(worst < 0x1p-23);
  CHECK(math::cos(math::pi) == -1);
}

TEST_CASE("random directions are unit vectors, even over the sphere") {
  Random random(1, "directions");
  Vec3 sum(0);
  int inCap = 0;
  float worst = 0;
  for (int i = 0; i < 40000; ++i) {
    const Vec3 direction = random.direction();
    worst = std::max(worst, std::abs(glm::length(direction) - 1));
    sum += direction;
    inCap += direction.y > 0.8F ? 1 : 0;
  }
  CHECK(worst < 1e-6F);
  CHECK(glm::length(sum) / 40000 < 0.015F);
  CHECK(std::abs(inCap - 4000) < 200);  // A cap's area is in proportion to its height.
}

}  // namespace pleach
