#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "language/files.hpp"
#include "scene/readers/site_builder.hpp"
#include "scene/readers/texture.hpp"

namespace pleach {

// What a format's reader works with: the mesh so far, and the files beside the one that it reads.
class SiteReading {
 public:
  SiteReading(std::string_view path, const FileSource& source) : folder(folderOf(path)), source_(source) {}

  SiteBuilder builder;
  const std::string folder;
  std::vector<std::string> warnings;
  double statedMetres = 0;  // Of a unit, where a comment says so.

  // `name` is as a file in `from` has written it.
  Result<std::string> fileBeside(std::string_view from, std::string_view name) const;
  // Null, with a warning, if it cannot be read. The second is for one within the model, under a name of its
  // own.
  const SiteTexture* texture(std::string_view from, std::string_view name);
  const SiteTexture* texture(const std::string& name, const std::function<Result<std::string>()>& bytes);
  // There is room for only a few.
  void warn(std::string warning);

 private:
  const FileSource& source_;
  std::map<std::string, std::optional<SiteTexture>> textures_;
  size_t pixelsLeft_ = size_t{1} << 30;
};

// The lines of a text, whatever ends them.
class TextLines {
 public:
  explicit TextLines(std::string_view text) : rest_(text) {}

  // Trimmed. Returns false past the last.
  bool next(std::string_view& line);
  size_t number() const { return number_; }
  std::string_view rest() const { return rest_; }
  bool atEnd() const { return rest_.find_first_not_of(" \t\r\n") == std::string_view::npos; }

 private:
  std::string_view rest_;
  size_t number_ = 0;
};

// Takes it off the start of a line. Empty at its end.
std::string_view takeWord(std::string_view& line);
// Nothing unless the whole word is one.
std::optional<double> decimalOf(std::string_view word);
// "line 3 has `1,5`, which is not a number", and so on.
std::string notANumber(size_t line, std::string_view word);

// Each reports its faults to the builder, and may change the bytes. A new format is a file in this folder,
// and a line in formats.cpp.
using SiteReader = void(std::string& bytes, SiteReading& reading);
SiteReader readGlb, readGltf, readObj, readStl, readPly;

}  // namespace pleach
