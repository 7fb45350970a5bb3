#pragma once

#include "studio/workbench.hpp"

namespace pleach {

// Fills the current ImGui window with the first controller's network, as it is firing now.
void showNetwork(const Workbench& bench);

}  // namespace pleach
