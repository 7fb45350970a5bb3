#pragma once

#include <filesystem>
#include <functional>
#include <iosfwd>
#include <optional>
#include <ostream>
#include <string>

#include "base/result.hpp"

namespace pleach::cli {

// Writes beside `path` and then renames, so that a failure never damages the file that was there.
std::optional<Failure> writeWhole(const std::string& path, const std::function<void(std::ostream&)>& write);

// A file's ending, in lower case and without the dot.
std::string formatOf(const std::filesystem::path& path);

}  // namespace pleach::cli
