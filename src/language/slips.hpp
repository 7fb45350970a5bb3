// Advice on what people bring from other languages, and on what they forget.
#pragma once

#include <span>
#include <string_view>

#include "language/design.hpp"
#include "language/syntax.hpp"

namespace pleach {

// Each is empty when it has none to give.
std::string_view adviceOnName(std::string_view unknownProperty);
std::string_view adviceOnValues(std::span<const Token> tooManyOrFew);
std::string_view adviceOnDesign(const Design& valid);

}  // namespace pleach
