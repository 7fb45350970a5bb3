// The rows of the outliner, apart from how they are drawn.
#pragma once

#include <cstddef>
#include <cstdint>
#include <set>
#include <string>
#include <vector>

#include "language/design.hpp"

namespace pleach {

struct OutlineRow {
  enum class Is : uint8_t { Group, Block, Part };

  Is is;
  uint8_t depth;
  std::string label, detail;
  std::vector<std::string> blocks;  // Those of a group; else the block itself, or a part's site.
  std::string part;                 // As the site's `hide` and `omit` would name it.
  std::string key;                  // For opening and closing it. Empty if it holds nothing.
  bool open = false;
};

// The blocks in groups, each site with its named parts. Groups are open and the rest closed, but for those
// whose keys are `toggled`. A search keeps what has its text in its name or kind, and opens all that leads
// there.
std::vector<OutlineRow> outlineOf(const Design& design, const std::string& search,
                                  const std::set<std::string>& toggled);

}  // namespace pleach
