#pragma once

#include <cstdint>
#include <memory>

#include "world/world.hpp"

namespace pleach {

// A design grown to its `steps`, unless it runs away. Work is counted, never timed, so that a run repeats.
struct Trial {
  World world;
  uint64_t work = 0;
  bool cutOff = false;

  Trial(const Design& design, uint64_t budget);
};

// The design with its limits lowered, so that no one step can take much more than the budget.
std::shared_ptr<const Design> withinBudget(const Design& design, uint64_t budget);

}  // namespace pleach
