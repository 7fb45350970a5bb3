#pragma once

#include <fmt/core.h>

#include "export/export.hpp"

namespace pleach::exporting {

std::string glb(const Snapshot& snapshot, const ExportOptions& options);
Files obj(const Snapshot& snapshot, const ExportOptions& options);
std::string ply(const Snapshot& snapshot, const ExportOptions& options);
std::string usdz(const Snapshot& snapshot, const ExportOptions& options);
std::string pov(const Snapshot& snapshot, const ExportOptions& options);
std::string svg(const Snapshot& snapshot);
std::string dxf(const Snapshot& snapshot);
std::string csv(const Snapshot& snapshot);
Result<std::string> stl(const Snapshot& snapshot, const ExportOptions& options);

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

// The z-up axes of CAD programs and printers.
inline Vec3 zUp(Vec3 point) { return {point.x, 0 - point.z, point.y}; }

}  // namespace pleach::exporting
