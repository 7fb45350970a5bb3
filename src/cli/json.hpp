#pragma once

#include <iosfwd>
#include <ostream>
#include <string>

#include "world/world.hpp"

namespace pleach::cli {

std::string summaryJson(const Summary& summary);

// The whole world, an element at a time, so that memory does not grow with it.
void writeWorldJson(std::ostream& out, const World& world);

}  // namespace pleach::cli
