#pragma once

#include <string_view>
#include <vector>

#include "language/kind.hpp"

namespace pleach {

struct Design;

// A default that version 1 has otherwise. A version is no more than these.
struct OldDefault {
  Key key;
  std::string_view value;
  // False only where the newer default would grow the same.
  bool (*matters)(const Design& design);
};

// The kinds of block that a text may have. The language is handed them, and knows none.
struct Schema {
  std::vector<const Kind*> kinds;
  std::vector<OldDefault> oldDefaults;

  // For what a user has written. Null if there is none.
  const Kind* find(std::string_view name) const;
  std::vector<std::string_view> kindNames() const;
  // The first of each name.
  std::vector<const Verb*> verbs() const;
  const Verb* findVerb(std::string_view name) const;
};

}  // namespace pleach
