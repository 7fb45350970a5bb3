#pragma once

#include <optional>

#include "models/lsystem/word.hpp"
#include "wasm/values.hpp"
#include "world/replay.hpp"
#include "world/schema.hpp"

namespace pleach::wasm {

// A design as it grows, behind the worker and the package.
struct Garden {
  std::optional<Replay> replay;
  Shapes sent;
  ModuleWord word;  // The last that was derived.

  const World& world() const { return replay->world(); }
};

}  // namespace pleach::wasm
