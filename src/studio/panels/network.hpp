#pragma once

#include "studio/workspace.hpp"

namespace pleach {

// Fills the current ImGui window with the first controller's network, as it is firing now.
void showNetwork(const Workspace& workspace);

}  // namespace pleach
