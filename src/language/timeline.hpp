#pragma once

#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

#include "language/design.hpp"
#include "language/schema.hpp"

namespace pleach {

// Each word that can follow `@N`, with what follows that.
std::vector<std::pair<std::string_view, std::string_view>> timelineActions(const Schema& schema);

// Without `steps`, a design lasts until the blocks that have generations finish them, and no longer if
// nothing else grows.
double stepsToFinish(const Design& design);

// The step of `@40` or `@2030-02-15`. A failure says what is wrong, and behind `; ` what to do.
Result<uint32_t> stepOfMark(std::string_view mark, const Calendar& calendar);

}  // namespace pleach
