// Four floats at a time, from one source on every platform. Sums run in a fixed order.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstring>

#include "base/vectors.hpp"

namespace pleach {

using Lanes = float __attribute__((vector_size(16)));
using LaneMask = int32_t __attribute__((vector_size(16)));  // -1 where a comparison holds, else 0.

inline constexpr uint32_t laneCount = 4;

inline Lanes splat(float value) { return Lanes{value, value, value, value}; }

inline Lanes loadLanes(const float* from) {
  Lanes lanes;
  std::memcpy(&lanes, from, sizeof lanes);
  return lanes;
}

inline void storeLanes(float* to, Lanes lanes) { std::memcpy(to, &lanes, sizeof lanes); }

// The lanes where the mask holds, and zero elsewhere, even for infinities.
inline Lanes where(LaneMask mask, Lanes lanes) {
  return reinterpret_cast<Lanes>(reinterpret_cast<LaneMask>(lanes) & mask);
}

inline Lanes lesser(Lanes a, Lanes b) { return b < a ? b : a; }
inline Lanes greater(Lanes a, Lanes b) { return a < b ? b : a; }

// A bit for each lane where it holds, the first lowest.
inline uint32_t bitsOf(LaneMask mask) {
#if defined(__wasm_simd128__)
  return __builtin_wasm_bitmask_i32x4(mask);
#elif defined(__SSE__)
  return __builtin_ia32_movmskps(reinterpret_cast<Lanes>(mask));
#else
  return (mask[0] & 1) | (mask[1] & 2) | (mask[2] & 4) | (mask[3] & 8);
#endif
}

inline bool anyOf(LaneMask mask) { return bitsOf(mask) != 0; }

// From `low` up to but without `high`, in one comparison: floats that are not negative order as their bits
// do.
class LaneRange {
 public:
  LaneRange(Lanes low, Lanes high) : shift_(0x80000000 - reinterpret_cast<Bits>(low)), end_(shifted(high)) {}

  LaneMask holds(Lanes lanes) const { return shifted(lanes) < end_; }

 private:
  using Bits = uint32_t __attribute__((vector_size(16)));

  LaneMask shifted(Lanes lanes) const {
    return reinterpret_cast<LaneMask>(reinterpret_cast<Bits>(lanes) + shift_);
  }

  Bits shift_;
  LaneMask end_;
};

inline int32_t total(LaneMask lanes) { return (lanes[0] + lanes[1]) + (lanes[2] + lanes[3]); }

struct Lanes3 {
  Lanes x{}, y{}, z{};

  Vec3 operator[](uint32_t lane) const { return {x[lane], y[lane], z[lane]}; }
  void operator+=(const Lanes3& other) { *this = {x + other.x, y + other.y, z + other.z}; }
};

inline Lanes3 splat(Vec3 v) { return {splat(v.x), splat(v.y), splat(v.z)}; }
inline Lanes3 operator-(const Lanes3& a, const Lanes3& b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
inline Lanes3 operator*(const Lanes3& a, Lanes b) { return {a.x * b, a.y * b, a.z * b}; }
inline Lanes dot(const Lanes3& a, const Lanes3& b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
inline Lanes3 cross(const Lanes3& a, const Lanes3& b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
inline Lanes3 where(LaneMask m, const Lanes3& v) { return {where(m, v.x), where(m, v.y), where(m, v.z)}; }

// To the same bits as unit().
inline Lanes3 unitEach(const Lanes3& v) {
  const Lanes squared = dot(v, v);
  const Lanes length{std::sqrt(squared[0]), std::sqrt(squared[1]), std::sqrt(squared[2]),
                     std::sqrt(squared[3])};
  return where(squared > splat(1e-30F), v * (splat(1) / length));
}

}  // namespace pleach
