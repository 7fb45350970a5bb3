#pragma once

#include "language/design.hpp"
#include "language/syntax.hpp"

namespace pleach {

// Whether a statement of an `lsystem` is a rule or a `define`, and so no property.
bool belongsToSystem(const Statement& statement);

// Reads and checks the grammar of an `lsystem` whose properties have been read.
WrittenRules readSystem(const Block& block, const Entry& entry, Diagnostics& diagnostics);

}  // namespace pleach
