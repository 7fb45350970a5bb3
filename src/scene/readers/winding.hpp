#pragma once

#include <cstdint>
#include <span>

namespace pleach {

// Turns triangles over, so that two which share an edge are wound alike. The simplifier takes any other edge
// for a border, and cannot pass it.
void windAlike(std::span<uint32_t> indices);

}  // namespace pleach
