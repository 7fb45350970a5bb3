#pragma once

#include <span>

#include "language/design.hpp"

namespace pleach {

// Makes sure that every symbol of a swarm names an agent, and of a plant a kind of tip. Splits `BBB` into `B
// B B` where only that makes sense, and supplies a missing axiom. `names` is where each block's name stands.
void resolveSymbols(Design& design, std::span<const Span> names, Diagnostics& diagnostics);

}  // namespace pleach
