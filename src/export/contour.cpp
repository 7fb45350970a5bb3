#include "export/contour.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>

namespace pleach::exporting {
namespace {

// A corner's bits are its x, y and z. Each face's corners run anticlockwise from outside the cube.
constexpr std::array<std::array<int, 4>, 6> faces{
    {{0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}}};

// By its lower corner and its axis.
int edgeBetween(int a, int b) { return 3 * (a & b) + (a ^ b) / 2; }

}  // namespace

void Contour::add(const Slice& slice) {
  std::swap(onEdges_[0], onEdges_[1]);
  onEdges_[1].assign(3 * slice.size(), 0);
  ++z_;
  for (int y = 0; y + 1 < rows_ && !below_.empty(); ++y) {
    for (int x = 0; x + 1 < columns_; ++x) {
      const size_t at = y * columns_ + x;
      const std::array corners{below_[at], below_[at + 1], below_[at + columns_], below_[at + columns_ + 1],
                               slice[at],  slice[at + 1],  slice[at + columns_],  slice[at + columns_ + 1]};
      const auto inside =
          std::count_if(corners.begin(), corners.end(), [](float value) { return value < 0; });
      if (inside % 8 != 0) cut(x, y, corners);
    }
  }
  below_ = slice;
}

void Contour::cut(int x, int y, const std::array<float, 8>& corners) {
  // Going round a face, each way out of the solid is joined to the next way in. That keeps diagonal corners
  // together.
  std::array<int, 24> next;
  next.fill(-1);
  bool saddle = false;
  for (const std::array<int, 4>& face : faces) {
    const auto inside = [&](int i) { return corners[face[i % 4]] < 0; };
    saddle = saddle || (inside(0) == inside(2) && inside(1) == inside(3) && inside(0) != inside(1));
    for (int out = 0; out < 4; ++out) {
      if (!inside(out) || inside(out + 1)) continue;
      int in = out + 1;
      while (!inside(in + 1)) ++in;
      next[edgeBetween(face[in % 4], face[(in + 1) % 4])] = edgeBetween(face[out], face[(out + 1) % 4]);
    }
  }
  const auto vertexOn = [&](int edge) {
    const int corner = edge / 3;
    const int axis = edge % 3;
    uint32_t& known = onEdges_[corner / 4][3 * ((y + corner / 2 % 2) * columns_ + x + corner % 2) + axis];
    if (known == 0) {
      Vec3& vertex = vertices.emplace_back(x + corner % 2, y + corner / 2 % 2, z_ + corner / 4);
      vertex[axis] +=
          glm::clamp(corners[corner] / (corners[corner] - corners[corner | 1 << axis]), 0.08F, 0.92F);
      known = vertices.size();
    }
    return known - 1;
  };
  for (int start = 0; start < 24; ++start) {
    std::array<uint32_t, 12> loop{};
    size_t size = 0;
    for (int edge = start; next[edge] >= 0; edge = std::exchange(next[edge], -1))
      loop[size++] = vertexOn(edge);
    // Beside a saddle, a diagonal could lie in a face and be the neighbour's too.
    const bool centred = saddle && size > 4;
    Vec3 centre(0);
    for (size_t i = 0; i < size; ++i) centre += vertices[loop[i]] / static_cast<float>(size);
    if (centred) vertices.push_back(centre);
    for (size_t i = centred ? 0 : 1; i + (centred ? 0 : 1) < size; ++i)
      triangles.push_back(
          {centred ? static_cast<uint32_t>(vertices.size() - 1) : loop[0], loop[i], loop[(i + 1) % size]});
  }
}

void Contour::fillCavities() {
  std::vector<uint32_t> shell(vertices.size());
  std::iota(shell.begin(), shell.end(), 0);
  const auto shellOf = [&shell](uint32_t vertex) {
    while (shell[vertex] != vertex) vertex = shell[vertex] = shell[shell[vertex]];
    return vertex;
  };
  for (const auto& [a, b, c] : triangles) {
    const uint32_t root = shellOf(a);
    shell[shellOf(b)] = root;
    shell[shellOf(c)] = root;
  }
  std::vector<double> volumes(vertices.size());
  for (const auto& [a, b, c] : triangles) {
    const Vec3 origin = vertices[shellOf(a)];
    volumes[shellOf(a)] += glm::dot(Point(vertices[a] - origin),
                                    glm::cross(Point(vertices[b] - origin), Point(vertices[c] - origin)));
  }
  std::erase_if(triangles, [&](const auto& triangle) { return volumes[shellOf(triangle[0])] <= 0; });
}

}  // namespace pleach::exporting
