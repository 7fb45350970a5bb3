#include "language/files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>

#include "base/limits.hpp"
#include "language/accents.hpp"
#include "language/characters.hpp"

namespace pleach {

Failure fileMissing() { return {"it is missing; put it beside the design"}; }

Failure fileTooLarge() {
  return {fmt::format("it is larger than the limit of {} MiB", limits::fileBytes >> 20)};
}

FileSource sourceOf(const FileBytes& files) {
  return [&files](const std::string& path) -> Result<std::string> {
    const auto found = files.find(path);
    if (found != files.end()) return found->second;
    const std::string wanted = decomposed(path);
    for (const auto& [other, bytes] : files) {
      if (decomposed(other) == wanted) return bytes;
    }
    return fileMissing();
  };
}

// A colon starts a drive, a scheme or a stream, and a backslash is how Windows writes the slash.
std::optional<std::string> pathWithin(std::string_view folder, std::string_view path) {
  if (leading(path, {"/", "\\", "~/"}) != 0 ||
      std::any_of(path.begin(), path.end(), [](char c) { return c == ':' || isControl(c); }))
    return {};
  std::string out(folder);
  for (size_t begin = 0; begin < path.size();) {
    const size_t end = std::min(path.find_first_of("/\\", begin), path.size());
    const std::string_view part = path.substr(begin, end - begin);
    begin = end + 1;
    if (part == "..") {
      if (out.empty()) return {};
      out.pop_back();
      out.resize(folderOf(out).size());
    } else if (!part.empty() && part != ".") {
      out.append(part).append("/");
    }
  }
  if (out.empty()) return {};
  out.pop_back();
  return out;
}

std::string_view folderOf(std::string_view path) { return path.substr(0, path.find_last_of("/\\") + 1); }

std::string endingOf(std::string_view path) {
  const size_t dot = fileNameOf(path).rfind('.');
  return dot == std::string_view::npos ? "" : lowercase(fileNameOf(path).substr(dot + 1));
}

}  // namespace pleach
