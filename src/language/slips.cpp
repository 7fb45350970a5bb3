#include "language/slips.hpp"

#include <algorithm>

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
  const auto isAgent = [](const Block& block) { return block.kind == Kind::Agent; };
  if (valid.blocks.empty() || !std::all_of(valid.blocks.begin(), valid.blocks.end(), isAgent)) return {};
  return "nothing grows, because no swarm uses the agents; add `swarm s { }`";
}

}  // namespace pleach
