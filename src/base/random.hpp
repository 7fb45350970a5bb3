#pragma once

#include <cstdint>
#include <string_view>

#include "base/digest.hpp"
#include "base/vectors.hpp"

namespace pleach {

// A SplitMix64 stream (Steele, Lea and Flood 2014), chosen by a seed and a name.
// Never draw twice in one argument list: compilers order the draws differently.
class Random {
 public:
  Random(uint64_t seed, std::string_view name) {
    Digest digest;
    digest.add(seed);
    digest.add(name);
    state_ = digest.value();
  }

  uint64_t bits() {
    uint64_t z = state_ += 0x9e3779b97f4a7c15;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
    z = (z ^ z >> 27) * 0x94d049bb133111eb;
    return z ^ z >> 31;
  }

  // In [0, 1).
  double fraction() { return static_cast<double>(static_cast<int64_t>(bits() >> 11)) * 0x1p-53; }

  // In [-1, 1).
  float signedFraction() { return static_cast<float>(static_cast<int32_t>(bits() >> 40)) * 0x1p-23F - 1; }

  // In the cube from -1 to 1.
  Vec3 inCube() {
    const uint64_t word = bits();
    const auto part = [word](int shift) { return static_cast<int32_t>(word >> shift & 0x1fffff); };
    return (Vec3(part(0), part(21), part(42)) + 0.5F) * 0x1p-20F - 1.0F;
  }

  Vec3 direction() {
    for (;;) {
      const Vec3 point = inCube();
      if (const float squared = lengthSquared(point); squared <= 1 && squared > 1e-4F) return unit(point);
    }
  }

  uint64_t state() const { return state_; }

 private:
  uint64_t state_;
};

}  // namespace pleach
