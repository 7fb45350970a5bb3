#pragma once

#include <string>
#include <vector>

#include "design/link.hpp"
#include "design/parse.hpp"

namespace pleach::cli {

struct Input {
  std::string name;  // For messages.
  Link link;         // From a file, only the text.
};

// `argument` is a file, `-` for standard input, or a share link. A file may itself hold a link.
Result<Input> readInput(const std::string& argument);

// Prints the diagnostics to standard error, and returns null if there were any.
std::shared_ptr<const Design> parseAndReport(const Input& input);

}  // namespace pleach::cli
