// A design with files, as a link can carry it.
#pragma once

#include <cstddef>
#include <string>

#include "language/design.hpp"
#include "language/link.hpp"

namespace pleach {

struct Shareable {
  Link link;
  std::string changes;  // What sets it apart from the design, in a sentence or two. Empty if nothing does.
};

// Small files go as they are. Otherwise each site is simplified into a file of its own, and the text names
// that. `smallFiles` are all of the design's, or none.
Shareable shareable(const std::string& text, const Design& design, const FileBytes& smallFiles);

// Files past this in all are not worth handing to shareable().
inline constexpr size_t mostBytesShared = size_t{256} << 10;

}  // namespace pleach
