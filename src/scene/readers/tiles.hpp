#pragma once

#include "shapes/site_mesh.hpp"

namespace pleach {

// Cuts it into tiles, and makes the coarser versions of each. Only a mesh that is to be drawn needs them.
void addTiles(SiteMesh& mesh);

}  // namespace pleach
