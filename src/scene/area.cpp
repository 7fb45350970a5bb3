#include "scene/area.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "scene/tables.hpp"

namespace pleach {

Area::Area(const CurrentBlocks& blocks, const Word& names, Point origin) {
  const auto local = [origin](const double* xz) { return Vec2(xz[0] - origin.x, xz[1] - origin.z); };
  const auto include = [this](Vec2 a, Vec2 b) {
    const Rect rect{glm::min(a, b), glm::max(a, b)};
    bounds_ = {glm::min(bounds_.low, rect.low), glm::max(bounds_.high, rect.high)};
    return rect;
  };
  for (const Symbol& name : names) {
    const auto index = blocks.find(name.name);
    if (!index || !blocks[*index]->is(areaKind)) continue;
    const Block& area = *blocks[*index];
    const std::vector<double>& rects = area[areaKind.rect].numbers;
    const std::vector<double>& circles = area[areaKind.circle].numbers;
    const std::vector<double>& frame = area[areaKind.frame].numbers;
    for (size_t i = 0; i < rects.size(); i += 4)
      rects_.push_back(include(local(&rects[i]), local(&rects[i + 2])));
    for (size_t i = 0; i < circles.size(); i += 3) {
      const Vec3 circle = circles_.emplace_back(local(&circles[i]), circles[i + 2]);
      include(Vec2(circle) - circle.z, Vec2(circle) + circle.z);
    }
    if (auto bitmap = Bitmap::read(area.text(areaKind.painted));
        bitmap && !bitmap->cells.empty() && !frame.empty())
      paintings_.emplace_back(include(local(frame.data()), local(&frame[2])), std::move(*bitmap));
  }
}

bool Area::contains(Vec2 point) const {
  const auto inRect = [point](const Rect& rect) { return rect.contains(point); };
  const auto inCircle = [point](Vec3 c) { return glm::dot(point - Vec2(c), point - Vec2(c)) <= c.z * c.z; };
  const auto inPainting = [point](const auto& painting) {
    const auto& [frame, bitmap] = painting;
    if (!frame.contains(point)) return false;
    const glm::uvec2 size(bitmap.width, bitmap.height);
    const glm::uvec2 cell = glm::min(
        glm::uvec2((point - frame.low) / glm::max(frame.high - frame.low, 1e-9F) * Vec2(size)), size - 1U);
    return bitmap.cells[cell.y * size.x + cell.x] != 0;
  };
  return bounds_.contains(point) && (std::any_of(rects_.begin(), rects_.end(), inRect) ||
                                     std::any_of(circles_.begin(), circles_.end(), inCircle) ||
                                     std::any_of(paintings_.begin(), paintings_.end(), inPainting));
}

}  // namespace pleach
