#include "scene/readers/draco_mesh.hpp"

#include <draco/compression/decode.h>
#include <draco/compression/point_cloud/point_cloud_decoder.h>
#include <draco/core/varint_decoding.h>
#include <draco/metadata/metadata_decoder.h>

#include <cstdint>
#include <vector>

namespace pleach {
namespace {

// Draco sets memory aside by its own counts, which need not be the glTF's. So they are read first.
bool admitDraco(draco::DecoderBuffer buffer, SiteBuilder& builder) {
  draco::DracoHeader header{};
  draco::GeometryMetadata metadata;
  if (!draco::PointCloudDecoder::DecodeHeader(&buffer, &header).ok() || header.version_major != 2)
    return false;
  buffer.set_bitstream_version(DRACO_BITSTREAM_VERSION(header.version_major, header.version_minor));
  if ((header.flags & METADATA_FLAG_MASK) != 0 &&
      !draco::MetadataDecoder().DecodeGeometryMetadata(&buffer, &metadata))
    return false;
  const bool edgebreaker = header.encoder_method == draco::MESH_EDGEBREAKER_ENCODING;
  uint8_t traversal = 0;
  uint32_t first = 0;
  uint32_t second = 0;
  return header.version_minor >= 2 && (!edgebreaker || buffer.Decode(&traversal)) &&
         draco::DecodeVarint(&first, &buffer) && draco::DecodeVarint(&second, &buffer) &&
         (edgebreaker ? builder.admit(second, first) : builder.admit(first, second));
}

template <class Vector>
bool takeDracoAttribute(const draco::Mesh& mesh, int id, bool normalised, std::vector<Vector>& out) {
  const draco::PointAttribute* attribute = id < 0 ? nullptr : mesh.GetAttributeByUniqueId(id);
  if (attribute == nullptr) return id < 0;
  const float scale = !normalised || attribute->normalized()       ? 1
                      : attribute->data_type() == draco::DT_UINT8  ? 1.0F / 255
                      : attribute->data_type() == draco::DT_UINT16 ? 1.0F / 65535
                                                                   : 1;
  out.resize(mesh.num_points());
  for (uint32_t i = 0; i < out.size(); ++i) {
    const draco::AttributeValueIndex index = attribute->mapped_index(draco::PointIndex(i));
    if (index.value() >= attribute->size() ||
        !attribute->ConvertValue<float>(index, Vector::length(), &out[i].x))
      return false;
    out[i] *= scale;
  }
  return true;
}

}  // namespace

bool readDracoMesh(std::string_view bytes, DracoAttributes ids, SiteBuilder& builder, GltfPrimitive& out) {
  draco::DecoderBuffer buffer;
  buffer.Init(bytes.data(), bytes.size());
  draco::Mesh mesh;
  if (!admitDraco(buffer, builder) || !draco::Decoder().DecodeBufferToGeometry(&buffer, &mesh).ok() ||
      !takeDracoAttribute(mesh, ids.position, false, out.positions) ||
      !takeDracoAttribute(mesh, ids.color, true, out.colors) ||
      !takeDracoAttribute(mesh, ids.uv, true, out.uvs))
    return builder.fail("it is damaged: a Draco mesh cannot be inflated");
  for (draco::FaceIndex face(0); face < mesh.num_faces(); ++face) {
    for (const draco::PointIndex& corner : mesh.face(face)) out.indices.push_back(corner.value());
  }
  return true;
}

}  // namespace pleach
