#include "studio/tools/switching.hpp"

#include "scene/tables.hpp"

namespace pleach {

void switchLamp(Workspace& workspace, const std::string& name, bool on, std::string_view gesture) {
  const Block& lamp = *workspace.find(name);
  std::vector<Change> changes;
  if (lamp.flag(lampKind.on) != on) changes.push_back({lampKind.on, on ? "true" : "false"});
  if (on && lamp.number(lampKind.schedule, 0) + lamp.number(lampKind.schedule, 1) > 0)
    changes.push_back({lampKind.schedule, "0 0 0"});
  if (!changes.empty()) workspace.set(name, changes, gesture);
}

void leadWith(Workspace& workspace, const std::string& chosen) {
  std::vector<std::string> lamps;
  for (const Light& light : workspace.lights()) {
    if (!light.distant) lamps.push_back(workspace.blocks()[light.block]->name);
  }
  for (const std::string& lamp : lamps) switchLamp(workspace, lamp, lamp == chosen, "lead");
  workspace.document.endGesture();
}

}  // namespace pleach
