#pragma once

#include <fmt/core.h>

#include "shapes/export/export.hpp"

namespace pleach::exporting {

std::string glb(const Exhibit& exhibit, const ExportOptions& options);
Files obj(const Exhibit& exhibit, const ExportOptions& options);
std::string ply(const Exhibit& exhibit, const ExportOptions& options);
std::string usdz(const Exhibit& exhibit, const ExportOptions& options);
std::string pov(const Exhibit& exhibit, const ExportOptions& options);
std::string svg(const Exhibit& exhibit);
std::string dxf(const Exhibit& exhibit);
std::string csv(const Exhibit& exhibit);
Result<std::string> stl(const Exhibit& exhibit, const ExportOptions& options);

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
