// Wavefront OBJ, through tinyobjloader. That takes whatever it cannot read for zero, and knows no continued
// lines, so it is handed each statement whole and checked. Objects and groups are the parts.
#include <fmt/core.h>
#include <tiny_obj_loader.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <istream>
#include <map>
#include <set>
#include <span>
#include <sstream>
#include <streambuf>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "language/characters.hpp"
#include "language/diagnostics.hpp"
#include "language/encoding.hpp"
#include "scene/props/site.hpp"
#include "scene/readers/site_reading.hpp"

namespace pleach {
namespace {

// As Maya and SketchUp write it: "# File units = inches".
double metresInComment(std::string_view comment) {
  const std::string text = lowercase(comment);
  if (text.find("units") == std::string::npos) return 0;
  for (const auto& [word, unit] :
       {std::pair{"millimet", "mm"}, {"centimet", "cm"}, {" met", "m"}, {"inch", "in"}, {"feet", "ft"}}) {
    if (text.find(word) != std::string::npos) return SiteKind::metres[siteKind.units.of(unit)];
  }
  return 0;
}

class ObjReader : std::streambuf {
 public:
  ObjReader(std::string_view text, SiteReading& reading)
      : lines_(text),
        endsInLine_(!text.empty() && !isLineEnd(text.back())),
        reading_(reading),
        builder_(reading.builder) {}

  void read() {
    tinyobj::callback_t on;
    on.vertex_color_cb = [](void* self, double x, double y, double z, double r, double g, double b,
                            bool colored) {
      const Vec3 color = Vec3(r, g, b) / (std::max({r, g, b}) > 1 ? 255.0F : 1.0F);
      of(self).vertices_.push_back({{x, y, z}, colored ? toColor(Vec4(color, 1)) : 0});
    };
    on.texcoord_cb = [](void* self, double u, double v, double /*w*/) {
      of(self).uvs_.emplace_back(u, 1 - v);
    };
    on.index_cb = [](void* self, tinyobj::index_t* indices, int count) {
      of(self).addFace({indices, static_cast<size_t>(count)});
    };
    std::istream stream(this);
    tinyobj::LoadObjWithCallback(stream, on, this);
    checkEnd();
  }

 private:
  static ObjReader& of(void* self) { return *static_cast<ObjReader*>(self); }

  // It is called once the statement before has been taken in.
  int_type underflow() override {
    for (std::string_view line; builder_.ok() && lines_.next(line);) {
      for (statement_ = line; !statement_.starts_with('#') && statement_.ends_with('\\');
           statement_ += line) {
        statement_.back() = ' ';
        if (!lines_.next(line))
          return builder_.fail("it is cut short: its last line goes on"), traits_type::eof();
      }
      if (!passesOn()) continue;
      statement_ += '\n';
      setg(statement_.data(), statement_.data(), statement_.data() + statement_.size());
      return traits_type::to_int_type(statement_[0]);
    }
    return traits_type::eof();
  }

  bool fail(const std::string& why) {
    return builder_.fail(lines_.atEnd() && endsInLine_ ? "it is cut short: " + why : why);
  }

  // Whether the statement is for tinyobjloader.
  bool passesOn() {
    if (statement_.starts_with('#') && lines_.number() < 10 && reading_.statedMetres == 0)
      reading_.statedMetres = metresInComment(statement_);
    if (statement_.empty() || statement_.starts_with('#')) return false;
    std::string_view rest = statement_;
    lastKeyword_ = takeWord(rest);
    if (lastKeyword_ == "v" || lastKeyword_ == "vt" || lastKeyword_ == "f") {
      rest = rest.substr(0, rest.find('#'));
      statement_.resize(rest.data() + rest.size() - statement_.data());
      return lastKeyword_ == "f" ? checkFace(rest) : checkNumbers(rest, lastKeyword_ == "v" ? 3 : 1);
    }
    if (lastKeyword_ == "o" || lastKeyword_ == "g") {
      if (lastKeyword_ == "o") object_ = trimmed(rest);
      const std::string group(lastKeyword_ == "g" && trimmed(rest) != object_ ? trimmed(rest) : "");
      builder_.beginPart(object_ + (object_.empty() || group.empty() ? "" : "/") + group);
    }
    if (lastKeyword_ == "mtllib") readLibraries(trimmed(rest));
    if (lastKeyword_ == "usemtl") useMaterial(asUtf8(trimmed(rest)));
    hasNurbs_ = hasNurbs_ || lastKeyword_ == "surf";
    return false;
  }

  bool checkNumbers(std::string_view rest, int least) {
    for (std::string_view word = takeWord(rest); least-- > 0 || !word.empty(); word = takeWord(rest)) {
      if (!decimalOf(word)) return fail(notANumber(lines_.number(), word));
    }
    return builder_.admit(0, static_cast<double>(std::max(vertices_.size(), uvs_.size())));
  }

  // Faces of one or two corners are about, and harmless but at the very end.
  bool checkFace(std::string_view rest) {
    constexpr size_t mostDigits = 9;
    size_t corners = 0;
    // How many numbers the first corner and the latest have, of vertex, texture and normal.
    size_t first = 0;
    size_t numbers = 0;
    for (std::string_view word; !(word = takeWord(rest)).empty(); ++corners) {
      size_t digits = 0;
      numbers = 0;
      for (const char c : word) {
        digits = isDigit(c) ? digits + 1 : 0;
        numbers += digits == 1 ? 1 : 0;
        if (digits > mostDigits || (digits == 0 && c != '/' && c != '-'))
          return fail(notANumber(lines_.number(), word));
      }
      if (corners == 0) first = numbers;
    }
    if (lines_.atEnd() && endsInLine_ && (corners < 3 || numbers < first))
      return fail("its last face is not whole");
    return corners >= 3;
  }

  void addFace(std::span<const tinyobj::index_t> indices) {
    // They count from 1, or back from the latest.
    const auto indexOf = [](int written, size_t count) {
      return written < 0 ? count + written : static_cast<size_t>(written) - 1;
    };
    corners_.clear();
    cornerUvs_.clear();
    for (const tinyobj::index_t& index : indices) {
      const size_t vertex = indexOf(index.vertex_index, vertices_.size());
      if (vertex >= vertices_.size()) {
        fail(fmt::format("line {} has the vertex {}, of only {} so far", lines_.number(), index.vertex_index,
                         vertices_.size()));
        return;
      }
      used_ = std::max(used_, vertex + 1);
      corners_.push_back(
          {vertices_[vertex].position, vertices_[vertex].color != 0 ? vertices_[vertex].color : color_});
      if (const size_t uv = indexOf(index.texcoord_index, uvs_.size()); uv < uvs_.size())
        cornerUvs_.push_back(uvs_[uv]);
    }
    if (texture_ != nullptr && cornerUvs_.size() == corners_.size()) {
      for (SiteCorner& corner : corners_) corner.color = rgb(0xffffff);
      texture_->paint(corners_, cornerUvs_);
    }
    builder_.addPolygon(corners_);
  }

  // One name with spaces in it is more usual than several.
  void readLibraries(std::string_view names) {
    const bool several = lowercase(names).find(".mtl ") != std::string::npos;
    while (!names.empty()) {
      const std::string_view name = several ? takeWord(names) : std::exchange(names, {});
      if (libraries_.size() < mostLibraries && libraries_.emplace(name).second) readLibrary(name);
    }
  }

  void readLibrary(std::string_view name) {
    if (!pathWithin(reading_.folder, name)) name = fileNameOf(name);
    Result<std::string> text = reading_.fileBeside(reading_.folder, name);
    if (text && !narrow(*text)) text = Failure{"it is not a text"};
    if (!text)
      return reading_.warn(
          fmt::format("it does without the materials of {}: {}", cited(asUtf8(name)), text.error()));
    // tinyobjloader keeps only the first word of a name, and takes a material with no colour for black.
    std::vector<std::string> names;
    std::stringstream stream;
    const std::string plain = asUtf8(*text);
    TextLines lines(plain);
    for (std::string_view line; lines.next(line);) {
      std::string_view rest = line;
      const bool starts = takeWord(rest) == "newmtl";
      if (starts) names.emplace_back(trimmed(rest));
      if (!names.empty()) stream << (starts ? "newmtl next\nKd 0.9 0.9 0.9" : line) << '\n';
    }
    std::map<std::string, int> byName;
    std::vector<tinyobj::material_t> materials;
    std::string ignored;
    tinyobj::LoadMtl(&byName, &materials, &stream, &ignored, &ignored);
    const std::string folder(folderOf(pathWithin(reading_.folder, asUtf8(name)).value_or("")));
    for (size_t i = 0; i < std::min(names.size(), materials.size()); ++i) {
      const tinyobj::material_t& material = materials[i];
      const Vec4 diffuse(material.diffuse[0], material.diffuse[1], material.diffuse[2], 1);
      materials_[names[i]] = {
          std::isfinite(diffuse.x + diffuse.y + diffuse.z) ? toColor(diffuse) : plainSiteColor, folder,
          material.diffuse_texname};
    }
  }

  void useMaterial(const std::string& name) {
    const auto found = materials_.find(name);
    if (found == materials_.end() && !libraries_.empty() && reading_.warnings.empty())
      reading_.warn(fmt::format("it does without the material {}, which its library lacks", cited(name)));
    const Material material = found != materials_.end() ? found->second : Material();
    color_ = material.color;
    texture_ = material.texture.empty() ? nullptr : reading_.texture(material.folder, material.texture);
  }

  // The format has no mark for its end. But a whole file ends on a face, and has used its last vertex.
  void checkEnd() {
    const bool endsOnOther = lastKeyword_ == "l" || lastKeyword_ == "p" || lastKeyword_ == "end";
    const bool loose = !endsOnOther && !hasNurbs_ && used_ < vertices_.size();
    if (vertices_.empty())
      builder_.fail("it is cut short, or not an OBJ file as its ending says: it has no vertices");
    if (hasNurbs_ && used_ == 0)
      builder_.fail("it has only NURBS surfaces; export it again as a polygon mesh");
    if (loose && used_ == 0)
      builder_.fail("it has vertices and no faces, so it is probably cut short; save a scan's points as PLY");
    if (loose && endsInLine_)
      builder_.fail(
          "it is cut short: it ends within a line, before any face has used its last vertices; if it is "
          "whole, end its last line");
    if (loose) reading_.warn("no face uses its last vertices, so it may be cut short");
    if (hasNurbs_) reading_.warn("its NURBS surfaces are left out; export it again as a polygon mesh");
  }

  struct Material {
    Color color = plainSiteColor;
    std::string folder, texture;
  };
  static constexpr size_t mostLibraries = 64;

  TextLines lines_;
  bool endsInLine_;
  SiteReading& reading_;
  SiteBuilder& builder_;
  std::string statement_, lastKeyword_, object_;
  bool hasNurbs_ = false;
  std::vector<SiteCorner> vertices_, corners_;  // A vertex without a colour of its own has 0.
  std::vector<Vec2> uvs_, cornerUvs_;
  size_t used_ = 0;  // One past the last vertex that a face has.
  std::set<std::string> libraries_;
  std::map<std::string, Material> materials_;
  Color color_ = plainSiteColor;
  const SiteTexture* texture_ = nullptr;
};

}  // namespace

void readObj(std::string& bytes, SiteReading& reading) {
  if (narrow(bytes)) return ObjReader(bytes, reading).read();
  reading.builder.fail("it is not an OBJ file, as its ending says: it is not a text");
}

}  // namespace pleach
