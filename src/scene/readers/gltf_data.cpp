#include "scene/readers/gltf_data.hpp"

#include <fmt/core.h>
#include <meshoptimizer.h>

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>

#include "base/limits.hpp"
#include "language/diagnostics.hpp"
#include "language/link.hpp"
#include "scene/readers/draco_mesh.hpp"

namespace pleach {
namespace {

// In doubles, where no product of sizes wraps round.
bool fitsIn(size_t room, size_t offset, size_t count, size_t stride, size_t last) {
  return count > 0 && static_cast<double>(offset) +
                              static_cast<double>(count - 1) * static_cast<double>(stride) +
                              static_cast<double>(last) <=
                          static_cast<double>(room);
}

bool liesInItsViews(const cgltf_accessor& a) {
  const size_t element = cgltf_calc_size(a.type, a.component_type);
  if (a.buffer_view != nullptr && !fitsIn(a.buffer_view->size, a.offset, a.count, a.stride, element))
    return false;
  if (a.is_sparse == 0) return true;
  const cgltf_accessor_sparse& s = a.sparse;
  const size_t index = cgltf_component_size(s.indices_component_type);
  return s.indices_buffer_view->has_meshopt_compression == 0 &&
         fitsIn(s.indices_buffer_view->size, s.indices_byte_offset, s.count, index, index) &&
         fitsIn(s.values_buffer_view->size, s.values_byte_offset, s.count, std::max(a.stride, element),
                element);
}

}  // namespace

const cgltf_accessor* attributeOf(const cgltf_attribute* attributes, size_t count, std::string_view name) {
  for (const cgltf_attribute& attribute : std::span(attributes, count)) {
    if (attribute.name != nullptr && attribute.name == name) return attribute.data;
  }
  return nullptr;
}

bool GltfData::damaged(std::string_view what) {
  return reading_.builder.fail(fmt::format("it is damaged: {}", what));
}

Result<std::string> GltfData::fetch(std::string_view uri) const {
  if (!uri.starts_with("data:")) return reading_.fileBeside(reading_.folder, percentDecoded(uri));
  auto bytes = readBase64(uri.substr(uri.find(',') + 1));
  if (!bytes) return Failure{"it is not Base64"};
  return std::move(*bytes);
}

bool GltfData::checkSizes() {
  double inflated = 0;
  for (const cgltf_buffer_view& view : std::span(model_.buffer_views, model_.buffer_views_count)) {
    const cgltf_meshopt_compression& packed = view.meshopt_compression;
    if (!fitsIn(view.buffer->size, view.offset, 1, 0, view.size))
      return damaged("a view lies outside its buffer");
    if (view.has_meshopt_compression == 0) continue;
    inflated += static_cast<double>(packed.count) * static_cast<double>(packed.stride);
    if (packed.stride == 0 || !fitsIn(packed.buffer->size, packed.offset, 1, 0, packed.size))
      return damaged("a view lies outside its buffer");
  }
  if (inflated > limits::inflatedBytes)
    return reading_.builder.fail(
        fmt::format("its meshes inflate to more than the limit of {} MiB", limits::inflatedBytes >> 20));
  return std::all_of(model_.accessors, model_.accessors + model_.accessors_count, liesInItsViews) ||
         damaged("an accessor lies outside its view");
}

// One with no address is the GLB's own, or stands in for what is compressed.
bool GltfData::loadBuffer(cgltf_buffer& buffer) {
  std::string_view bytes;
  if (buffer.uri != nullptr) {
    const std::string_view uri = buffer.uri;
    auto fetched = fetch(uri);
    const std::string name = uri.starts_with("data:") ? "a buffer" : cited(percentDecoded(uri));
    if (!fetched) return reading_.builder.fail(fmt::format("it needs {}: {}", name, fetched.error()));
    bytes = buffers_.emplace_back(std::move(*fetched));
    if (bytes.size() < buffer.size)
      return reading_.builder.fail(fmt::format("it needs {}: it is cut short", name));
  } else if (&buffer == model_.buffers && model_.bin != nullptr) {
    bytes = {static_cast<const char*>(model_.bin), model_.bin_size};
    if (bytes.size() < buffer.size) return reading_.builder.fail("it is cut short");
  }
  buffer.data = const_cast<char*>(bytes.data());
  return true;
}

bool GltfData::inflate(cgltf_buffer_view& view) {
  const cgltf_meshopt_compression& packed = view.meshopt_compression;
  if (packed.buffer->data == nullptr) return damaged("a buffer has no data");
  const auto* from = static_cast<const unsigned char*>(packed.buffer->data) + packed.offset;
  void* to = view.data = std::malloc(view.size + 1);  // cgltf frees it.
  if (to == nullptr) return reading_.builder.fail("there is not enough memory to inflate it");
  const auto decode = packed.mode == cgltf_meshopt_compression_mode_attributes ? meshopt_decodeVertexBuffer
                      : packed.mode == cgltf_meshopt_compression_mode_triangles
                          ? static_cast<decltype(&meshopt_decodeVertexBuffer)>(meshopt_decodeIndexBuffer)
                          : static_cast<decltype(&meshopt_decodeVertexBuffer)>(meshopt_decodeIndexSequence);
  if (decode(to, packed.count, packed.stride, from, packed.size) != 0)
    return damaged("a mesh cannot be inflated");
  if (packed.filter == cgltf_meshopt_compression_filter_quaternion)
    meshopt_decodeFilterQuat(to, packed.count, packed.stride);
  if (packed.filter == cgltf_meshopt_compression_filter_exponential)
    meshopt_decodeFilterExp(to, packed.count, packed.stride);
  // The octahedral filter is for normals, which are not read.
  return true;
}

// cgltf checks the indices only once it has them, and trusts the sizes by then.
bool GltfData::load() {
  const auto valid = [this] {
    return cgltf_validate(&model_) == cgltf_result_success || damaged("its parts do not fit together");
  };
  if (!checkSizes() || !valid()) return false;
  double loaded = 0;
  for (cgltf_buffer& buffer : std::span(model_.buffers, model_.buffers_count)) {
    if (!loadBuffer(buffer)) return false;
    loaded += buffer.uri != nullptr ? static_cast<double>(buffers_.back().size()) : 0;
    if (loaded > limits::fileBytes)
      return reading_.builder.fail("with its buffers, " + fileTooLarge().message);
  }
  for (cgltf_buffer_view& view : std::span(model_.buffer_views, model_.buffer_views_count)) {
    if (view.has_meshopt_compression != 0 ? !inflate(view)
                                          : view.buffer->data == nullptr && !damaged("a buffer has no data"))
      return false;
  }
  return valid();
}

bool GltfData::unpack(const cgltf_accessor& accessor, size_t leastWidth, std::vector<float>& out) {
  const size_t width = cgltf_num_components(accessor.type);
  if (width < leastWidth || width > 4) return damaged("an attribute has the wrong type");
  if (!reading_.builder.admit(0, static_cast<double>(accessor.count))) return false;
  out.resize(accessor.count * width);
  cgltf_accessor_unpack_floats(&accessor, out.data(), out.size());
  return true;
}

bool GltfData::readDraco(const cgltf_primitive& primitive, int uvSet, GltfPrimitive& out) {
  const cgltf_draco_mesh_compression& draco = primitive.draco_mesh_compression;
  // cgltf has taken Draco's own numbers for those of accessors.
  const auto idOf = [&](std::string_view name) {
    const cgltf_accessor* found = attributeOf(draco.attributes, draco.attributes_count, name);
    return found != nullptr ? static_cast<int>(found - model_.accessors) : -1;
  };
  return readDracoMesh(
      {reinterpret_cast<const char*>(cgltf_buffer_view_data(draco.buffer_view)), draco.buffer_view->size},
      {idOf("POSITION"), idOf("COLOR_0"), idOf(fmt::format("TEXCOORD_{}", uvSet))}, reading_.builder, out);
}

bool GltfData::read(const cgltf_primitive& primitive, int uvSet, GltfPrimitive& out) {
  const auto take = [&](std::string_view name, auto& into) {
    const cgltf_accessor* accessor = attributeOf(primitive.attributes, primitive.attributes_count, name);
    return accessor == nullptr || read(*accessor, into);
  };
  if (primitive.has_draco_mesh_compression != 0) {
    if (!readDraco(primitive, uvSet, out)) return false;
  } else {
    if (!take("POSITION", out.positions) || !take("COLOR_0", out.colors) ||
        !take(fmt::format("TEXCOORD_{}", uvSet), out.uvs))
      return false;
    out.indices.resize(primitive.indices != nullptr ? primitive.indices->count : out.positions.size());
    for (uint32_t i = 0; i < out.indices.size(); ++i)
      out.indices[i] = primitive.indices != nullptr
                           ? static_cast<uint32_t>(cgltf_accessor_read_index(primitive.indices, i))
                           : i;
  }
  return std::all_of(out.indices.begin(), out.indices.end(),
                     [&out](uint32_t i) { return i < out.positions.size(); }) ||
         damaged("a face has a vertex that is not there");
}

}  // namespace pleach
