// "Use this site": the real light and surfaces become blocks of the design.
#pragma once

#include <string>

#include "studio/workspace.hpp"
#include "studio/xr/rig.hpp"

namespace pleach {

// The real surface as a thin box just behind it, in design units.
Instance slabOf(const XrPlane& plane, const Rig& rig);

// Replaces the blocks of an earlier survey, from step 0 on, as one undo. Returns what to tell the person.
std::string survey(Workspace& workspace, const XrWorld& world, const Rig& rig);

}  // namespace pleach
