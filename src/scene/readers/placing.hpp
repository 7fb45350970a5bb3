#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "scene/props/site.hpp"
#include "scene/readers/formats.hpp"

namespace pleach {

// How a file that has just been dropped is likely meant to stand. These are guesses, for a person to correct.
struct SitePlacing {
  SiteKind::Up up;
  size_t units;  // A choice of the site's `units`.
  // For each way up: the middle of its plan, at the level of its ground, in round numbers of the file's own.
  std::array<Point, 2> origins;
  Point low, high;  // In the file's numbers.
};

SitePlacing guessPlacing(const ReadSite& site, std::string_view ending);

}  // namespace pleach
