#pragma once

#include <string_view>

#include "scene/readers/gltf_data.hpp"

namespace pleach {

// Draco's own numbers for them, or -1.
struct DracoAttributes {
  int position, color, uv;
};

// Reports its faults to the builder, and then returns false.
bool readDracoMesh(std::string_view bytes, DracoAttributes ids, SiteBuilder& builder, GltfPrimitive& out);

}  // namespace pleach
