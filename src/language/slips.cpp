#include "language/slips.hpp"

#include <algorithm>
#include <string>

#include "language/values.hpp"

namespace pleach {

std::string_view adviceOnName(std::string_view unknownProperty) {
  if (unknownProperty.starts_with("//") || unknownProperty.starts_with("/*"))
    return "a comment starts with `#`";
  if (unknownProperty.find('=') != std::string_view::npos) return "put a space in place of the `=`";
  if (readNumber(unknownProperty)) return "a line of the timeline starts with `@` and its step";
  return {};
}

std::string_view adviceOnValues(std::span<const Token> tooManyOrFew) {
  if (tooManyOrFew.empty() || tooManyOrFew[0].quoted) return {};
  const std::string& first = tooManyOrFew[0].text;
  if (first == "=") return "leave out the `=`";
  if (first == ":") return "leave out the `:`";
  if (std::count(first.begin(), first.end(), ',') > 1) return "put spaces between them, not commas";
  return {};
}

std::string_view adviceOnDesign(const Design& valid) {
  return valid.blocks.empty() ? std::string_view() : valid.blocks[0].kind->advice(valid);
}

}  // namespace pleach
