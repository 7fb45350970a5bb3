#pragma once

#include <string>

#include "language/schema.hpp"

namespace pleach {

// Every table as Markdown, as docs/language.md prints them.
std::string languageReference(const Schema& schema);

}  // namespace pleach
