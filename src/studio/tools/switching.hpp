#pragma once

#include "studio/workspace.hpp"

namespace pleach {

// A lamp that is switched by hand leaves its schedule.
void switchLamp(Workspace& workspace, const std::string& name, bool on, std::string_view gesture);
// Makes this lamp the only one on.
void leadWith(Workspace& workspace, const std::string& chosen);

}  // namespace pleach
