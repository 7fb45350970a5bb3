#pragma once

#include <vector>

#include "language/schema.hpp"

namespace pleach {

// All that `garden 1` differs in.
std::vector<OldDefault> defaultsOfVersion1();

}  // namespace pleach
