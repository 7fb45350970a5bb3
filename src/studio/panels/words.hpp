#pragma once

#include "studio/workspace.hpp"

namespace pleach {

// Fills the current ImGui window with the word of each generation so far, for the selected L-system or else
// the first. A press on one goes to it.
void showWords(Workspace& workspace);

}  // namespace pleach
