// One generation grows out of the last. A module's successor starts folded into what that module drew: the
// moves along its axis share the old line, and its branches and ornaments are points on it.
#pragma once

#include "models/lsystem/figure.hpp"
#include "models/lsystem/rewriting.hpp"

namespace pleach {

struct Generation {
  ModuleWord word;
  Figure figure;
  Trace trace;
};

// The next figure, piece for piece, as it starts. After its segments come those of the last that leave
// nothing. Empty when either figure is too large to redraw at every step.
Figure folded(const Productions& productions, const Generation& last, const Rewriting& rewriting,
              const Generation& next);

// `share` runs from 0 at `start` to 1 at `end`.
Figure between(const Figure& start, const Figure& end, float share);

}  // namespace pleach
