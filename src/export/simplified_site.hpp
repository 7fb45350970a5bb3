#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "base/result.hpp"
#include "scene/site/placed_site.hpp"

namespace pleach {

inline constexpr std::string_view hiddenPartName = "hidden";

struct SimplifiedSite {
  SiteMesh mesh;            // In its file's coordinates, without the parts that are left out.
  bool keepsParts = false;  // Else those that are hidden are one part, and the rest another.
  // In metres: about how far its surfaces have moved near the design, and how far off it has been cut away.
  double tolerance = 0, reach = infinity;
};

// What matters most of a site, in design units.
struct SiteFocus {
  Bounds bounds;            // If it is empty, all matters alike.
  std::vector<Point> feet;  // What these stand on stays as it is.
  double metresPerUnit;
};

// With `most` triangles or fewer. It is coarser further from the focus. It fails only if nothing is left of
// it.
Result<SimplifiedSite> simplified(const PlacedSite& site, const PartMask& hidden, const SiteFocus& focus,
                                  size_t most);

}  // namespace pleach
