#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "base/result.hpp"
#include "scene/readers/site_builder.hpp"

namespace pleach {

// A picture on a site's faces. Only its colours are kept, and not its pattern.
class SiteTexture {
 public:
  // PNG or JPEG. It takes its pixels from `allowance`.
  static Result<SiteTexture> read(std::string_view bytes, size_t& allowance);

  // Multiplies the corners' colours. A small face, as in a scan, takes the colour at each corner, and a large
  // one its mean. v runs down the picture.
  void paint(std::span<SiteCorner> corners, std::span<const Vec2> uvs) const;

 private:
  struct Level {
    uint32_t width, height;
    std::vector<Color> pixels;
  };

  static Level halved(uint32_t width, uint32_t height, const Color* pixels);
  Vec4 at(Vec2 uv, size_t level) const;

  std::vector<Level> levels_;  // Down to one pixel.
};

}  // namespace pleach
