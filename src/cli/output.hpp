#pragma once

#include <functional>
#include <iosfwd>
#include <optional>
#include <string>

#include "base/result.hpp"

namespace pleach::cli {

// Writes beside `path` and then renames, so that a failure never damages the file that was there.
std::optional<Failure> writeWhole(const std::string& path, const std::function<void(std::ostream&)>& write);

}  // namespace pleach::cli
