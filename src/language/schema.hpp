#pragma once

#include <string_view>
#include <vector>

#include "language/kind.hpp"

namespace pleach {

// The kinds of block that a text may have. The language is handed them, and knows none.
struct Schema {
  std::vector<const Kind*> kinds;

  // For what a user has written. Null if there is none.
  const Kind* find(std::string_view name) const;
  std::vector<std::string_view> kindNames() const;
  // The first of each name.
  std::vector<const Verb*> verbs() const;
  const Verb* findVerb(std::string_view name) const;
};

}  // namespace pleach
