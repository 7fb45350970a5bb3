#include "growth/verbs.hpp"

#include "base/limits.hpp"

namespace pleach {

const Verb pruneVerb{
    "prune", "PLANT X Y Z",
    row::triple("prune PLANT", "0 1 0", "", {-limits::coordinate, limits::coordinate, -1, 1}, "")};

}  // namespace pleach
