#pragma once

#include <span>

#include "language/design.hpp"

namespace pleach {

// Makes sure that every name that a property or the timeline gives is of a block of the right kind, and that
// no kind has too many blocks. `names` is where each block's name stands.
void checkReferences(const Design& design, std::span<const Span> names, Diagnostics& diagnostics);

}  // namespace pleach
