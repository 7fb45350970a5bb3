#pragma once

#include <cstdint>

#include "shapes/readout.hpp"

namespace pleach {

struct Headcount {
  uint32_t owner, step, species, plants;
};
inline constexpr Readout<Headcount> censusReadout{"census"};

}  // namespace pleach
