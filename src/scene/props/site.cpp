#include "scene/props/site.hpp"

#include <cstddef>
#include <span>

namespace pleach {

SiteKind::SiteKind()
    : PropKind("site",
               "A building or its ground, from a file. It blocks light and growth, and some plants creep "
               "over it.") {
  roles = {.place = at, .turn = turn};
  mostBlocks = limits::sites;
  addCopying();
}
const SiteKind siteKind;

void SiteKind::check(Design& design, std::span<const Span> names, Diagnostics& diagnostics) const {
  for (const size_t i : design.indicesOf(*this)) {
    if (design.blocks[i].text(file).empty())
      diagnostics.add(names[i], "a site needs a `file`", "write it like `file \"house.obj\"`");
  }
}

}  // namespace pleach
