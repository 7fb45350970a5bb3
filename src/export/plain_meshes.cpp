// OBJ and PLY: lists of vertices and faces, with no copies.
#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "export/parts.hpp"
#include "export/writers.hpp"

namespace pleach::exporting {

constexpr size_t mostBakedTriangles = 800'000;

Result<Files> obj(const Snapshot& snapshot, const ExportOptions& options) {
  // Most readers end a file's name at a space.
  std::string library = oneLine(options.stem) + ".mtl";
  std::replace(library.begin(), library.end(), ' ', '_');
  std::string out = fmt::format("# {}, in metres with y up\nmtllib {}\n", oneLine(snapshot.title), library);
  std::map<Color, bool> colors;
  const std::vector<Part> parts = partsOf(snapshot, options, mostBakedTriangles);
  size_t first = 1;
  for (const Part& part : parts) {
    options.progress(static_cast<float>(&part - parts.data() + 1) / static_cast<float>(parts.size() + 1));
    std::string name = part.name;
    std::replace(name.begin(), name.end(), ' ', '_');
    put(out, "o {}\n", name);
    for (const Vec3& p : part.surface.positions) put(out, "v {} {} {}\n", p.x, p.y, p.z);
    for (const Vec3& n : part.surface.normals) put(out, "vn {:.3f} {:.3f} {:.3f}\n", n.x, n.y, n.z);
    for (const auto& [color, indices] : part.surface.byColor()) {
      colors[color] = true;
      put(out, "usemtl color{:x}\n", color);
      for (size_t i = 0; i < indices.size(); i += 3)
        put(out, "f {0}//{0} {1}//{1} {2}//{2}\n", first + indices[i], first + indices[i + 1],
            first + indices[i + 2]);
    }
    first += part.surface.positions.size();
  }
  std::string materials;
  for (const auto& [color, used] : colors)
    put(materials, "newmtl color{:x}\nKd {:.4f} {:.4f} {:.4f}\nKs 0.04 0.04 0.04\nNs 40\n\n", color,
        linear(color).x, linear(color).y, linear(color).z);
  Files files{{library, materials}};
  files.push_back({options.stem + ".obj", std::move(out)});
  return files;
}

Result<Files> ply(const Snapshot& snapshot, const ExportOptions& options) {
  std::string vertices;
  std::string faces;
  uint32_t vertexCount = 0;
  size_t faceCount = 0;
  const std::vector<Part> parts = partsOf(snapshot, options, mostBakedTriangles);
  options.progress(0.7F);
  for (const auto& [name, surface, copies] : parts) {
    for (size_t i = 0; i < surface.positions.size(); ++i) {
      putBytes(vertices, std::array{surface.positions[i], surface.normals[i]});
      putBytes(vertices, surface.colors[i]);
    }
    for (size_t i = 0; i < surface.indices.size(); i += 3, ++faceCount)
      putBytes(faces += '\3',
               std::array{vertexCount + surface.indices[i], vertexCount + surface.indices[i + 1],
                          vertexCount + surface.indices[i + 2]});
    vertexCount += surface.positions.size();
  }
  // Some readers end the header at the first `end_header`, even in a comment, so the title stays out.
  std::string out = fmt::format(
      "ply\nformat binary_little_endian 1.0\ncomment Made by Pleach, in metres with y up\nelement vertex "
      "{}\n",
      vertexCount);
  for (const char* name : {"x", "y", "z", "nx", "ny", "nz"}) put(out, "property float {}\n", name);
  for (const char* name : {"red", "green", "blue", "alpha"}) put(out, "property uchar {}\n", name);
  put(out, "element face {}\nproperty list uchar uint vertex_indices\nend_header\n", faceCount);
  return oneFile(options, "ply", out.append(vertices).append(faces));
}

}  // namespace pleach::exporting
