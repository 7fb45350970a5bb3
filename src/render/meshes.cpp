#include "render/meshes.hpp"

namespace pleach {
namespace {

void addFlat(std::vector<Vertex>& out, Vec3 a, Vec3 b, Vec3 c) {
  const Vec3 normal = unit(glm::cross(b - a, c - a));
  out.insert(out.end(), {{a, normal}, {b, normal}, {c, normal}});
}

std::vector<Vertex> pyramid() {
  const std::vector<Vec3> base{{1, 0, 1}, {1, 0, -1}, {-1, 0, -1}, {-1, 0, 1}};
  std::vector<Vertex> out;
  for (size_t i = 0; i < base.size(); ++i) addFlat(out, base[i], base[(i + 1) % base.size()], up);
  addFlat(out, base[0], base[2], base[1]);
  addFlat(out, base[0], base[3], base[2]);
  return out;
}

}  // namespace

std::vector<Vertex> trianglesOf(Mesh mesh) {
  switch (mesh) {
    case Mesh::Pyramid:
      return pyramid();
  }
  return {};
}

}  // namespace pleach
