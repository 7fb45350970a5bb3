#pragma once

#include "language/kind.hpp"

namespace pleach {

// `@100 prune ivy 0 1 0`.
extern const Verb pruneVerb;

}  // namespace pleach
