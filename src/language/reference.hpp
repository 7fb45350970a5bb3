#pragma once

#include <string>

namespace pleach {

// Every table as Markdown, as docs/language.md prints them.
std::string languageReference();

}  // namespace pleach
