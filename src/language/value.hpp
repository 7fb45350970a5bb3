// What a property holds. Equality is of meaning: it ignores where things stand in the text.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "language/diagnostics.hpp"

namespace pleach {

struct Symbol {
  std::string name;
  uint32_t count = 1;
  Span span;
  std::string area;  // Of a sowing.

  bool operator==(const Symbol& other) const {
    return name == other.name && count == other.count && area == other.area;
  }
};

using Word = std::vector<Symbol>;

struct Value {
  std::vector<double> numbers;  // Also a flag's 0 or 1, and a colour's bits.
  std::string text;             // Also a choice.
  Word word;
  bool given = false;

  bool operator==(const Value&) const = default;
};

}  // namespace pleach
