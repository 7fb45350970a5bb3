#pragma once

#include <string>

#include "render/colouring.hpp"
#include "studio/workspace.hpp"

namespace pleach {

// Fills the current ImGui window with the choice of colouring and the plots. Returns whether the
// person asked for the table.
bool showMeasures(const Workspace& workspace, Colouring::By& colouring);

// A row for each plant or swarm at each step so far.
std::string measuresAsCsv(const Workspace& workspace);

}  // namespace pleach
