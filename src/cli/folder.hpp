#pragma once

#include <cstddef>
#include <cstdio>
#include <filesystem>
#include <string>

#include "language/files.hpp"

namespace pleach::cli {

// Stops just past `most`, so that an endless stream is refused too.
Result<std::string> readAll(std::FILE* file, size_t most, std::string start = "");

// The plain files in and under a folder. A symbolic link that leads out of it is refused.
FileSource sourceOfFolder(const std::filesystem::path& folder);

}  // namespace pleach::cli
