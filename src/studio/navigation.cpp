#include "studio/navigation.hpp"

#include <algorithm>
#include <utility>

namespace pleach {

void Navigation::handle(const ScreenEvent& event, Camera& camera, const Sight& sees) {
  const auto same = [&event](const ScreenEvent& other) { return other.id == event.id; };
  if (event.phase != Phase::Move) {
    std::erase_if(held_, same);
    if (event.phase == Phase::Press) held_.push_back(event);
    pansFirst_ = camera.flat() || camera.parallel();
    return;
  }
  const auto moved = std::find_if(held_.begin(), held_.end(), same);
  if (moved == held_.end()) return;
  const Vec2 before = std::exchange(moved->pixel, event.pixel);
  if (held_.size() == 1) {
    moved->secondary != pansFirst_ ? camera.pan(event.pixel - before) : camera.orbit(event.pixel - before);
  } else if (held_.size() == 2) {
    const Vec2 other = held_[moved == held_.begin() ? 1 : 0].pixel;
    camera.pan((event.pixel - before) / 2.0F);
    camera.zoom(
        std::max(glm::distance(before, other), 8.0F) / std::max(glm::distance(event.pixel, other), 8.0F),
        (event.pixel + other) / 2.0F, sees);
  }
}

bool Navigation::press(std::string_view key, bool shift, const Screen& screen, Camera& camera,
                       const Sight& sees) {
  constexpr float stride = 24;
  const auto along = [key](std::string_view more, std::string_view less) {
    return key == more ? stride : key == less ? -stride : 0;
  };
  if (const Vec2 move(along("ArrowLeft", "ArrowRight"), along("ArrowUp", "ArrowDown")); move != Vec2(0)) {
    shift ? camera.pan(move) : camera.orbit(move);
  } else if (key == "+" || key == "=" || key == "-") {
    camera.zoom(key == "-" ? 1.15F : 1 / 1.15F, screen.free() / 2.0F, sees);
  } else if (key == "f" || key == "F") {
    camera.follow();
  } else {
    return false;
  }
  return true;
}

}  // namespace pleach
