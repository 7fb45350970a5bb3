#pragma once

#include <string>
#include <string_view>

#include "base/result.hpp"

namespace pleach {

struct Decoded {
  std::string text;        // UTF-8, without a byte-order mark.
  std::string_view doubt;  // If it may not be what was meant: an empty file, or a guessed encoding.
};

// Reads UTF-8, UTF-16, UTF-32 and Windows-1252.
Result<Decoded> decodeText(std::string_view bytes);

// For a text that is too large to copy. Makes a wide one UTF-8, and drops the marks at its ends. Returns
// false if it is no text. What is taken from it must still go through asUtf8().
bool narrow(std::string& bytes);
// As it is, or else read as Windows-1252.
std::string asUtf8(std::string_view bytes);

bool isUtf8(std::string_view bytes);

// The refusal of a text past limits::textBytes.
Failure textTooLarge();

}  // namespace pleach
