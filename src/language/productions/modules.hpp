// A word's text as modules, with no knowledge of what they do.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "base/result.hpp"

namespace pleach {

struct WrittenModule {
  std::string name;
  std::vector<std::string> arguments;
};

// `text` with ASCII in place of the minus signs, primes and other marks that books use.
std::string withPlainMarks(std::string_view text);

// A name is the longest of `longNames` that fits. Else it is one character, `~`, `?` or `@` with a letter,
// or a letter with a subscript such as `d_r`.
Result<std::vector<WrittenModule>> readModules(std::string_view text, const std::set<std::string>& longNames);

// The parts of `left < predecessor > right : condition`. Those left out, or given as `*`, are empty.
struct Guard {
  std::string_view left, predecessor, right, condition;
};
Guard splitGuard(std::string_view text);

}  // namespace pleach
