#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "language/schema.hpp"

namespace pleach {

struct Completion {
  std::string label;
  std::string detail;  // A default and a unit, or a kind.
  std::string help;
};

// All that could stand as the word being typed between `before` and `after`, unfiltered.
std::vector<Completion> complete(const Schema& schema, std::string_view before, std::string_view after);

}  // namespace pleach
