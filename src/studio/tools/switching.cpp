#include "studio/tools/switching.hpp"

namespace pleach {

void switchLamp(Workbench& bench, const std::string& name, bool on, std::string_view gesture) {
  const Block& lamp = *bench.find(name);
  std::vector<Change> changes;
  if (lamp.flag("on") != on) changes.push_back({"on", on ? "true" : "false"});
  if (on && lamp.number("schedule", 0) + lamp.number("schedule", 1) > 0)
    changes.push_back({"schedule", "0 0 0"});
  if (!changes.empty()) bench.set(name, changes, gesture);
}

void leadWith(Workbench& bench, const std::string& chosen) {
  std::vector<std::string> lamps;
  for (const Light& light : bench.stage().lights) {
    if (!light.distant) lamps.push_back(bench.cast()[light.block]->name);
  }
  for (const std::string& lamp : lamps) switchLamp(bench, lamp, lamp == chosen, "lead");
  bench.document.endGesture();
}

}  // namespace pleach
