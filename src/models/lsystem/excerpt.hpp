#pragma once

#include <array>
#include <cstdint>

#include "shapes/readout.hpp"

namespace pleach {

// The start of one generation's word.
struct Excerpt {
  uint32_t owner = 0, generation = 0;
  uint32_t step = 0;  // At which it has unfolded.
  uint32_t modules = 0;
  std::array<char, 240> text{};  // It ends with a zero.
};
inline constexpr Readout<Excerpt> wordsReadout{"words"};

}  // namespace pleach
