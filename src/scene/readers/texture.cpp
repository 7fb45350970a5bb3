#include "scene/readers/texture.hpp"

#include <stb_image.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <span>

#include "base/limits.hpp"

namespace pleach {

SiteTexture::Level SiteTexture::halved(uint32_t width, uint32_t height, const Color* pixels) {
  Level half{(width + 1) / 2, (height + 1) / 2};
  half.pixels.reserve(size_t{half.width} * half.height);
  for (uint32_t y = 0; y < height; y += 2) {
    for (uint32_t x = 0; x < width; x += 2) {
      Vec4 sum(0);
      for (const uint32_t row : {y, std::min(y + 1, height - 1)}) {
        for (const uint32_t column : {x, std::min(x + 1, width - 1)})
          sum += channels(pixels[size_t{row} * width + column]);
      }
      half.pixels.push_back(toColor(sum / 4.0F));
    }
  }
  return half;
}

Result<SiteTexture> SiteTexture::read(std::string_view bytes, size_t& allowance) {
  constexpr uint32_t widestKept = 1024;
  const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
  const auto size = static_cast<int>(bytes.size());
  int width = 0;
  int height = 0;
  if (stbi_info_from_memory(data, size, &width, &height, nullptr) == 0 || width < 1 || height < 1)
    return Failure{"it is not a PNG or JPEG picture"};
  const uint64_t count = uint64_t{1} * width * height;
  if (count > std::min(limits::texturePixels, allowance)) return Failure{"it is past the limit on pixels"};
  allowance -= count;
  const std::unique_ptr<stbi_uc, void (*)(void*)> pixels(
      stbi_load_from_memory(data, size, &width, &height, nullptr, 4), stbi_image_free);
  if (!pixels) return Failure{"it is cut short or damaged"};
  SiteTexture texture;
  std::vector<Level>& levels = texture.levels_;
  levels.push_back(halved(width, height, reinterpret_cast<const Color*>(pixels.get())));
  while (levels.back().pixels.size() > 1) {
    levels.push_back(halved(levels.back().width, levels.back().height, levels.back().pixels.data()));
    if (std::max(levels[0].width, levels[0].height) > widestKept) levels.erase(levels.begin());
  }
  return texture;
}

Vec4 SiteTexture::at(Vec2 uv, size_t level) const {
  const auto& [width, height, pixels] = levels_[std::min(level, levels_.size() - 1)];
  const auto wrapped = [](float share, uint32_t count) {
    const float within = share - std::floor(share);
    return within >= 0 ? std::min(static_cast<uint32_t>(within * static_cast<float>(count)), count - 1) : 0;
  };
  return channels(pixels[size_t{wrapped(uv.y, height)} * width + wrapped(uv.x, width)]);
}

void SiteTexture::paint(std::span<SiteCorner> corners, std::span<const Vec2> uvs) const {
  constexpr float small = 1.0F / 48;  // Of the picture.
  Vec2 middle(0);
  for (const Vec2& uv : uvs) middle += uv / static_cast<float>(uvs.size());
  float reach = 0;
  for (const Vec2& uv : uvs) reach = std::max(reach, glm::distance(uv, middle));
  // A face that repeats the picture takes the whole of it, so that a brick wall comes out even.
  size_t level = 0;
  for (float texels = reach * static_cast<float>(levels_[0].width); texels > 8 && level < levels_.size();
       texels /= 2)
    ++level;
  if (reach > 0.75F) level = levels_.size();
  Vec4 mean(0);
  for (const Vec2& uv : uvs) mean += at(glm::mix(uv, middle, 0.5F), level) / static_cast<float>(uvs.size());
  for (size_t i = 0; i < corners.size(); ++i)
    corners[i].color = toColor(channels(corners[i].color) * (reach < small ? at(uvs[i], 0) : mean));
}

}  // namespace pleach
