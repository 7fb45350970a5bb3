#pragma once

#include <string>
#include <string_view>

#include "base/result.hpp"

namespace pleach {

// A file's bytes as UTF-8 without a byte-order mark. Reads UTF-8, UTF-16, UTF-32 and Windows-1252.
Result<std::string> decodeText(std::string_view bytes);

// What to tell of a file that decodes but may not be what was meant: an empty one, or a guessed encoding.
std::string_view doubtAbout(std::string_view bytes);

bool isUtf8(std::string_view bytes);

// The refusal of a text past limits::textBytes.
Failure textTooLarge();

}  // namespace pleach
