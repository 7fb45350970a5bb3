#pragma once

#include "sim/explanation.hpp"

namespace pleach {

// Fills the current ImGui window with the words that go with the arrows in the scene.
void showWhy(const Explanation& why);

}  // namespace pleach
