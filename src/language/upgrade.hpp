#pragma once

#include <string>
#include <string_view>

#include "base/result.hpp"
#include "language/schema.hpp"

namespace pleach {

// The text in the newest version, with those of its old defaults written out that keep its shapes. Comments
// and layout stay.
Result<std::string> upgrade(const Schema& schema, std::string_view text);

}  // namespace pleach
