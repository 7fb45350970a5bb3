#pragma once

#include <string>
#include <string_view>

namespace pleach {

// With the accents of European letters written after them, as in the names that a Mac gives files (Unicode's
// NFD). Other scripts are left as they are.
std::string decomposed(std::string_view text);

}  // namespace pleach
