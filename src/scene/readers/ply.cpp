// PLY, through RPly. Without faces it is a scan.
#include <fmt/core.h>
#include <rply.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>
// It needs both of those first.
#include <rplyfile.h>

#include "language/characters.hpp"
#include "language/diagnostics.hpp"
#include "language/encoding.hpp"
#include "scene/readers/site_reading.hpp"

namespace pleach {
namespace {

// RPly wants each line of a text to end alike, the last too.
std::string withPlainLineEnds(std::string_view text) {
  std::string out;
  out.reserve(text.size() + 1);
  TextLines lines(text);
  for (std::string_view line; lines.next(line);) {
    if (!line.empty()) out.append(line) += '\n';
  }
  return out;
}

bool isTypeOfNumber(std::string_view word) {
  constexpr std::array types{"char", "uchar", "short", "ushort", "int",   "uint",   "float",   "double",
                             "int8", "uint8", "int16", "uint16", "int32", "uint32", "float32", "float64"};
  return std::find(types.begin(), types.end(), word) != types.end();
}

// RPly overruns a header that stops within a line or has a long word, takes the line after an empty comment
// for its text, and may keep a type that it does not know. So it is given whole short lines, no comments and
// known types. Returns what is wrong, or nothing.
std::string tidyHeader(std::string& bytes) {
  constexpr size_t longestLine = 255;
  std::string header;
  TextLines lines(bytes);
  for (std::string_view line; lines.next(line) && !lines.rest().empty();) {
    std::vector<std::string_view> words;
    for (std::string_view rest = line; !rest.empty() && words.size() < 6;) words.push_back(takeWord(rest));
    if (words.empty() || words[0] == "comment" || words[0] == "obj_info") continue;
    const bool stated = words[0] == "format" || words[0] == "element" || words[0] == "property";
    const bool isList = words[0] == "property" && words.size() > 1 && words[1] == "list";
    const bool whole = stated ? words.size() == (isList ? 5U : 3U) : line == "end_header" || line == "ply";
    // RPly parts words at some of these too.
    const auto isControl = [](unsigned char c) { return c < ' ' && c != '\t'; };
    if (!whole || line.size() > longestLine || std::any_of(line.begin(), line.end(), isControl))
      return fmt::format("its header is damaged in line {}", lines.number());
    for (size_t i = isList ? 2 : 1; words[0] == "property" && i + 1 < words.size(); ++i) {
      if (!isTypeOfNumber(words[i]))
        return fmt::format("its header has the type {} in line {}, which PLY does not have",
                           cited(asUtf8(words[i])), lines.number());
    }
    header.append(line) += '\n';
    if (line != "end_header") continue;
    bytes.replace(0, bytes.size() - lines.rest().size(), header);
    return "";
  }
  return "it is cut short in its header";
}

class PlyReader {
 public:
  explicit PlyReader(SiteBuilder& builder) : builder_(builder) {}

  void read(std::string& bytes) {
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(fmemopen(bytes.data(), bytes.size(), "rb"),
                                                               std::fclose);
    const std::unique_ptr<t_ply_, int (*)(p_ply)> ply(ply_open_from_file(file.get(), onError, 0, this),
                                                      ply_close);
    if (ply_read_header(ply.get()) == 0) {
      builder_.fail("its header is damaged: " + error_);
    } else if (listen(ply.get(), bytes.size()) && ply_read(ply.get()) == 0) {
      builder_.fail("it is cut short or damaged: " + error_);
    }
    for (size_t i = 0; i < vertices_.size() && faces_.empty(); ++i) builder_.addPoint(vertices_[i]);
    addFaces();
  }

 private:
  enum Field : long { X, Y, Z, Red, Green, Blue };
  struct Face {
    uint32_t end;  // Of its indices.
    Color color = plainSiteColor;
  };

  static void onError(p_ply ply, const char* message) {
    void* self = nullptr;
    if (ply != nullptr && ply_get_ply_user_data(ply, &self, nullptr) != 0 &&
        static_cast<PlyReader*>(self)->error_.empty())
      static_cast<PlyReader*>(self)->error_ = lowercase(asUtf8(message));
  }

  template <void (PlyReader::*Take)(p_ply_argument, size_t, Field)>
  static int onValue(p_ply_argument argument) {
    void* self = nullptr;
    long field = 0;
    long instance = 0;
    ply_get_argument_user_data(argument, &self, &field);
    ply_get_argument_element(argument, nullptr, &instance);
    (static_cast<PlyReader*>(self)->*Take)(argument, instance, static_cast<Field>(field));
    return static_cast<PlyReader*>(self)->builder_.ok() ? 1 : 0;
  }

  // Returns whether it is worth reading on. Each instance takes a byte at least.
  bool listen(p_ply ply, size_t size) {
    for (p_ply_element element = nullptr; (element = ply_get_next_element(ply, element)) != nullptr;) {
      const char* name = nullptr;
      long count = 0;
      ply_get_element_info(element, &name, &count);
      const std::string_view kind = name;
      const auto many = static_cast<double>(count);
      if (!builder_.admit(kind == "face" ? many : 0, kind == "vertex" ? many : 0)) return false;
      if (count < 0 || static_cast<size_t>(count) > size)
        return builder_.fail("it is cut short: it holds less than its header states");
      if (kind == "tristrips")
        return builder_.fail("it holds strips of triangles; export it again with plain faces");
    }
    bool placed = true;
    for (const auto& [name, field] : {std::pair{"x", X}, {"y", Y}, {"z", Z}})
      placed =
          ply_set_read_cb(ply, "vertex", name, onValue<&PlyReader::takeVertex>, this, field) != 0 && placed;
    for (const auto& [name, field] : {std::pair{"red", Red}, {"green", Green}, {"blue", Blue}}) {
      ply_set_read_cb(ply, "vertex", name, onValue<&PlyReader::takeVertex>, this, field);
      ply_set_read_cb(ply, "vertex", (std::string("diffuse_") + name).c_str(),
                      onValue<&PlyReader::takeVertex>, this, field);
      facesAreColored_ = ply_set_read_cb(ply, "face", name, onValue<&PlyReader::takeFace>, this, field) != 0;
    }
    if (ply_set_read_cb(ply, "face", "vertex_indices", onValue<&PlyReader::takeFace>, this, X) == 0)
      ply_set_read_cb(ply, "face", "vertex_index", onValue<&PlyReader::takeFace>, this, X);
    return placed || builder_.fail("it has no vertices with `x`, `y` and `z`");
  }

  static void setChannel(Color& color, p_ply_argument argument, Field field) {
    p_ply_property property = nullptr;
    e_ply_type type = PLY_UCHAR;
    ply_get_argument_property(argument, &property, nullptr, nullptr);
    ply_get_property_info(property, nullptr, &type, nullptr, nullptr);
    const double value = ply_get_argument_value(argument);
    const bool real = type == PLY_FLOAT || type == PLY_FLOAT32 || type == PLY_DOUBLE || type == PLY_FLOAT64;
    const double byte = real && value <= 1 ? value * 255 + 0.5 : value > 255 ? value / 257 : value;
    const auto shift = static_cast<uint32_t>(8 * (field - Red));
    color = (color & ~(255U << shift)) | (byte > 0 ? static_cast<uint32_t>(std::min(byte, 255.0)) : 0)
                                             << shift;
  }

  void takeVertex(p_ply_argument argument, size_t instance, Field field) {
    if (instance >= vertices_.size()) vertices_.resize(instance + 1, {Point(0)});
    if (field >= Red) return setChannel(vertices_[instance].color, argument, field);
    vertices_[instance].position[static_cast<int>(field)] = ply_get_argument_value(argument);
  }

  void takeFace(p_ply_argument argument, size_t instance, Field field) {
    if (instance >= faces_.size()) faces_.resize(instance + 1, {static_cast<uint32_t>(indices_.size())});
    if (field >= Red) return setChannel(faces_[instance].color, argument, field);
    long position = 0;
    ply_get_argument_property(argument, nullptr, nullptr, &position);
    if (position < 0) return;  // The list's length.
    const double index = ply_get_argument_value(argument);
    indices_.push_back(index >= 0 && index < UINT32_MAX ? static_cast<uint32_t>(index) : UINT32_MAX);
    faces_[instance].end = static_cast<uint32_t>(indices_.size());
    builder_.admit(static_cast<double>(indices_.size()) / 3, 0);
  }

  void addFaces() {
    std::vector<SiteCorner> corners;
    for (size_t face = 0, at = 0; face < faces_.size() && builder_.ok(); ++face) {
      for (corners.clear(); at < faces_[face].end; ++at) {
        if (indices_[at] >= vertices_.size()) {
          builder_.fail(
              fmt::format("its face {} has a vertex that is not among its {}", face + 1, vertices_.size()));
          return;
        }
        corners.push_back(vertices_[indices_[at]]);
        if (facesAreColored_) corners.back().color = faces_[face].color;
      }
      builder_.addPolygon(corners);
    }
  }

  SiteBuilder& builder_;
  std::string error_;
  std::vector<SiteCorner> vertices_;
  std::vector<Face> faces_;
  std::vector<uint32_t> indices_;
  bool facesAreColored_ = false;
};

}  // namespace

void readPly(std::string& bytes, SiteReading& reading) {
  const bool isBinary =
      bytes.starts_with("ply") && bytes.substr(0, 4096).find("format binary") != std::string::npos;
  if (!isBinary && narrow(bytes)) bytes = withPlainLineEnds(bytes);
  std::string fault = bytes.starts_with("ply")
                          ? tidyHeader(bytes)
                          : "it is not a PLY file, as its ending says: it does not start with `ply`";
  if (fault.empty()) return PlyReader(reading.builder).read(bytes);
  reading.builder.fail(std::move(fault));
}

}  // namespace pleach
