// The bytes behind a glTF's accessors, through cgltf, meshoptimizer and Draco.
#pragma once

#include <cgltf.h>

#include <cstddef>
#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "scene/readers/site_reading.hpp"

namespace pleach {

// One primitive. Colours and texture coordinates are empty, or there is one for each position.
struct GltfPrimitive {
  std::vector<Vec3> positions;
  std::vector<Vec3> colors;  // Linear.
  std::vector<Vec2> uvs;
  std::vector<uint32_t> indices;  // All within the positions.
};

// Each of these reports its faults to the builder, and then returns false.
class GltfData {
 public:
  GltfData(cgltf_data& model, SiteReading& reading) : model_(model), reading_(reading) {}

  // Checks that every view and accessor lies within its buffer, and inflates the compressed ones. It comes
  // first.
  bool load();
  bool read(const cgltf_primitive& primitive, int uvSet, GltfPrimitive& out);
  // The first N numbers of each element, as a glm vector.
  template <class Vector>
  bool read(const cgltf_accessor& accessor, std::vector<Vector>& out) {
    std::vector<float> numbers;
    if (!unpack(accessor, Vector::length(), numbers)) return false;
    out.resize(accessor.count);
    const size_t width = cgltf_num_components(accessor.type);
    for (size_t i = 0; i < out.size(); ++i) {
      for (int part = 0; part < Vector::length(); ++part) out[i][part] = numbers[i * width + part];
    }
    return true;
  }

  // Of a `data:` address, or of a file beside the model.
  Result<std::string> fetch(std::string_view uri) const;

 private:
  bool damaged(std::string_view what);
  bool checkSizes();
  bool loadBuffer(cgltf_buffer& buffer);
  bool inflate(cgltf_buffer_view& view);
  bool unpack(const cgltf_accessor& accessor, size_t leastWidth, std::vector<float>& out);
  bool readDraco(const cgltf_primitive& primitive, int uvSet, GltfPrimitive& out);

  cgltf_data& model_;
  SiteReading& reading_;
  std::deque<std::string> buffers_;
};

// Null if there is none.
const cgltf_accessor* attributeOf(const cgltf_attribute* attributes, size_t count, std::string_view name);

}  // namespace pleach
