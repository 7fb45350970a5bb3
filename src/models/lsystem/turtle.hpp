// The turtle of Prusinkiewicz and Lindenmayer (1990). docs/lsystems.md lists its commands.
#pragma once

#include <cstdint>
#include <vector>

#include "models/lsystem/figure.hpp"
#include "models/lsystem/word.hpp"
#include "scene/scene_view.hpp"
#include "scene/volume.hpp"

namespace pleach {

// What queries can read, relative to the turtle's start.
struct Environment {
  SceneView scene;
  std::vector<Volume> volumes;
};

struct Walk {
  Figure figure;
  Trace trace;
  uint64_t pieces = 0;  // All of them, also those past `mostPieces` that the figure leaves out.
  uint64_t work = 0;
  bool finite = true;
};

struct WalkLimits {
  uint64_t pieces, work;
};

// Draws the word, and fills in the parameters of its queries.
Walk walk(const Block& lsystem, ModuleWord& word, const Environment& environment, Random random,
          WalkLimits most);

}  // namespace pleach
