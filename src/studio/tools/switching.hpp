#pragma once

#include "studio/workbench.hpp"

namespace pleach {

// A lamp that is switched by hand leaves its schedule.
void switchLamp(Workbench& bench, const std::string& name, bool on, std::string_view gesture);
// Makes this lamp the only one on.
void leadWith(Workbench& bench, const std::string& chosen);

}  // namespace pleach
