// USDZ for Quick Look, which shows neither vertex colours nor the backs of faces. So each colour is a mesh,
// and thin things have both sides. Lines break where USD's own writer breaks them, which simple readers rely
// on.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "export/parts.hpp"
#include "export/writers.hpp"

namespace pleach::exporting {
namespace {

void putMesh(std::string& out, const TriangleMesh& surface, Color color,
             const std::vector<uint32_t>& triangles) {
  // Thin things share no vertices between their triangles.
  const int sides = surface.indices.size() == surface.positions.size() ? 2 : 1;
  std::map<uint32_t, size_t> numbers;
  std::string points;
  std::string normals;
  std::string indices;
  for (int side = 0; side < sides; ++side) {
    for (size_t i = 0; i < triangles.size(); ++i) {
      const uint32_t vertex = triangles[side == 0 ? i : triangles.size() - 1 - i];
      const auto [number, fresh] = numbers.try_emplace(2 * vertex + side, numbers.size());
      put(indices, "{},", number->second);
      const Vec3 p = surface.positions[vertex];
      const Vec3 n = surface.normals[vertex] * (side == 0 ? 1.0F : -1.0F);
      if (fresh) put(points, "({:.6g},{:.6g},{:.6g}),", p.x, p.y, p.z);
      if (fresh) put(normals, "({:.2f},{:.2f},{:.2f}),", n.x, n.y, n.z);
    }
  }
  std::string counts;
  for (size_t i = 0; i < sides * triangles.size(); i += 3) counts += "3,";
  for (std::string* list : {&points, &normals, &indices, &counts}) list->pop_back();
  put(out, R"(    def Mesh "color{0:x}" (
      prepend apiSchemas = ["MaterialBindingAPI"]
    )
    {{
      int[] faceVertexCounts = [{1}]
      int[] faceVertexIndices = [{2}]
      point3f[] points = [{3}]
      normal3f[] normals = [{4}] (
        interpolation = "vertex"
      )
      uniform token subdivisionScheme = "none"
      rel material:binding = </Design/Looks/color{0:x}>
    }}
)",
      color, counts, indices, points, normals);
}

}  // namespace

Result<Files> usdz(const Snapshot& snapshot, const ExportOptions& options) {
  std::string title = oneLine(snapshot.title);
  std::replace(title.begin(), title.end(), '"', '\'');
  std::string out = fmt::format(
      "#usda 1.0\n(\n  doc = \"{}\"\n  defaultPrim = \"Design\"\n  metersPerUnit = 1\n  upAxis = "
      "\"Y\"\n)\n\ndef Xform \"Design\"\n{{\n",
      title);
  std::map<Color, bool> colors;
  const std::vector<Part> parts = partsOf(snapshot, options, 200'000);
  for (size_t i = 0; i < parts.size(); ++i) {
    options.progress(static_cast<float>(i + 1) / static_cast<float>(parts.size() + 1));
    put(out, "  def Xform \"{}_{}\"\n  {{\n", plainName(parts[i].name), i);
    for (const auto& [color, triangles] : parts[i].surface.byColor()) {
      putMesh(out, parts[i].surface, color, triangles);
      colors[color] = true;
    }
    out += "  }\n";
  }
  out += "  def Scope \"Looks\"\n  {\n";
  for (const auto& [color, used] : colors) {
    put(out, R"(    def Material "color{0:x}"
    {{
      token outputs:surface.connect = </Design/Looks/color{0:x}/Surface.outputs:surface>
      def Shader "Surface"
      {{
        uniform token info:id = "UsdPreviewSurface"
        color3f inputs:diffuseColor = ({1:.4f}, {2:.4f}, {3:.4f})
        float inputs:roughness = 0.75
        token outputs:surface
      }}
    }}
)",
        color, linear(color).x, linear(color).y, linear(color).z);
  }
  Files files;
  files.push_back({"design.usda", std::move(out += "  }\n}\n")});
  return oneFile(options, "usdz", zipped(files));
}

}  // namespace pleach::exporting
