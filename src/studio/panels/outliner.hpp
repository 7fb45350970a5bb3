#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "studio/panels/outline.hpp"
#include "studio/workspace.hpp"

namespace pleach {

// The tree of blocks, for finding, selecting and hiding them.
class Outliner {
 public:
  // Fills so much height of the current ImGui window, or less. Returns whether one block has been chosen
  // alone.
  bool show(Workspace& workspace, float height);

 private:
  bool showRow(const OutlineRow& row, Workspace& workspace);
  void showPartSwitches(const OutlineRow& row, Workspace& workspace);
  void choose(const OutlineRow& row, Workspace& workspace) const;

  std::string search_;
  std::set<std::string> toggled_;
  std::vector<OutlineRow> rows_;
  std::optional<uint32_t> revision_;  // Of the rows.
};

}  // namespace pleach
