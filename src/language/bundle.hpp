// A `.pleach` file: a zip of one design and its files.
#pragma once

#include <string>
#include <string_view>

#include "language/files.hpp"

namespace pleach {

struct Bundle {
  std::string text;  // UTF-8.
  FileBytes files;   // Those in and under the design's folder.
};

bool isZip(std::string_view bytes);
// Without what a Mac or Windows adds of its own accord.
Result<FileBytes> unzip(std::string_view bytes);
// The design may lie in a folder, as it does when that folder has been zipped.
Result<Bundle> bundleOf(FileBytes files);
Result<Bundle> readBundle(std::string_view bytes);

// The same design and files always give the same bytes.
Result<std::string> writeBundle(const Bundle& bundle);

}  // namespace pleach
