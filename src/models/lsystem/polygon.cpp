// Ear clipping (Meisters 1975). What has no ear left, or too many corners to search, is filled as a fan.
#include "models/lsystem/polygon.hpp"

#include <cstddef>
#include <cstdint>
#include <numeric>

namespace pleach {

std::vector<std::array<uint32_t, 3>> triangulate(std::span<const Vec3> outline) {
  constexpr size_t mostCornersClipped = 400;
  Vec3 normal(0);
  for (size_t i = 2; i < outline.size(); ++i)
    normal += glm::cross(outline[i - 1] - outline[0], outline[i] - outline[0]);
  const auto area = [&](uint32_t a, uint32_t b, uint32_t c) {
    return glm::dot(glm::cross(outline[b] - outline[a], outline[c] - outline[a]), normal);
  };
  const float tiny = 1e-6F * lengthSquared(normal);
  std::vector<uint32_t> left(outline.size());
  std::iota(left.begin(), left.end(), 0);
  std::vector<std::array<uint32_t, 3>> triangles;
  for (size_t at = 0, misses = 0;
       left.size() > 3 && left.size() <= mostCornersClipped && misses < left.size();) {
    const uint32_t a = left[at % left.size()];
    const uint32_t b = left[(at + 1) % left.size()];
    const uint32_t c = left[(at + 2) % left.size()];
    const auto inside = [&](uint32_t p) {
      return p != a && p != b && p != c && area(a, b, p) > tiny && area(b, c, p) > tiny &&
             area(c, a, p) >= -tiny;
    };
    if (area(a, b, c) < -tiny || std::any_of(left.begin(), left.end(), inside)) {
      ++misses;
      ++at;
      continue;
    }
    if (area(a, b, c) > tiny) triangles.push_back({a, b, c});
    std::erase(left, b);
    misses = 0;
  }
  for (size_t i = 2; i < left.size(); ++i) {
    if (std::abs(area(left[0], left[i - 1], left[i])) > tiny)
      triangles.push_back({left[0], left[i - 1], left[i]});
  }
  return triangles;
}

}  // namespace pleach
