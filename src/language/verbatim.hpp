// In an `lsystem`, braces, colons and quotes can be modules, so words and rules are kept as they are written.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "language/syntax.hpp"

namespace pleach {

// The statement at `at`, if it is a rule, a `define` or a property that takes modules. A rule has two tokens,
// one for each side of its arrow.
std::optional<Statement> readSystemStatement(const Kind& kind, std::string_view text, size_t at,
                                             Diagnostics& diagnostics);

}  // namespace pleach
