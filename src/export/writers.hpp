#pragma once

#include <fmt/core.h>

#include <iterator>
#include <string>
#include <string_view>
#include <utility>

#include "export/export.hpp"

namespace pleach::exporting {

// What most formats give: one file, named after the design.
inline Files oneFile(const ExportOptions& options, std::string_view ending, std::string bytes) {
  Files files;
  files.push_back({fmt::format("{}.{}", options.stem, ending), std::move(bytes)});
  return files;
}

template <class... Values>
void put(std::string& out, fmt::format_string<Values...> format, Values&&... values) {
  fmt::format_to(std::back_inserter(out), format, std::forward<Values>(values)...);
}

// Little-endian, as every platform of ours is.
template <class T>
void putBytes(std::string& out, const T& value) {
  out.append(reinterpret_cast<const char*>(&value), sizeof value);
}

// ASCII letters, digits and `_`, for formats whose names are identifiers.
std::string plainName(std::string_view name);
// For a comment, which it then cannot end.
std::string oneLine(std::string_view text);

// From its JSON and its one buffer, whose length is a multiple of four.
std::string glbOf(std::string text, std::string buffer);

// What tells a spreadsheet the encoding, where the names need that.
std::string_view markFor(const Snapshot& snapshot);

// The z-up axes of CAD programs and printers.
inline Vec3 zUp(Vec3 point) { return {point.x, 0 - point.z, point.y}; }

}  // namespace pleach::exporting
