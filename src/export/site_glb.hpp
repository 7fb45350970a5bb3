#pragma once

#include <string>

#include "shapes/site_mesh.hpp"

namespace pleach {

// A site as a GLB that reads back with the same coordinates, colours, parts and count of triangles. With a
// `grain`, it is as small as can be instead: positions are rounded to that or less, and it is compressed with
// EXT_meshopt_compression.
std::string glbOfSite(const SiteMesh& mesh, float grain = 0);

}  // namespace pleach
