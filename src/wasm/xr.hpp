#pragma once

#include <emscripten/val.h>

#include "studio/xr/xr_input.hpp"

namespace pleach::wasm {

// Reads the numbers that web/xr/input.ts writes for a frame.
XrInput readXrInput(const emscripten::val& numbers);

}  // namespace pleach::wasm
