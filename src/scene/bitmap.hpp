#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/result.hpp"

namespace pleach {

// An area's `painted`. Its text is the width, the height, and then the lengths of the runs of 0 and 1 in
// turn, row by row. Each number is five bits to a base64url digit, lowest first; a digit from 32 up has more
// after it.
struct Bitmap {
  static constexpr uint32_t longestSide = 1024;

  uint32_t width = 0, height = 0;
  std::vector<uint8_t> cells;  // x runs fastest.

  static Result<Bitmap> read(std::string_view text);
  std::string text() const;
};

}  // namespace pleach
