#include "studio/breeding_grid.hpp"

#include <fmt/core.h>

#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "language/values.hpp"

namespace pleach {
namespace {

constexpr float growingSeconds = 3;
constexpr float farAway = 40;  // Tiles are seen as if from so many of their widths, and so all alike.

}  // namespace

void BreedingGrid::open(const std::string& design) {
  open_ = true;
  const std::vector<std::string>& texts = brood().texts;
  if (generation() > 0 && std::count(texts.begin(), texts.end(), design) != 0) return;
  broods_ = {{{design}, {0}}};
  waiting_ = true;
  ++revision_;
}

void BreedingGrid::deliver(std::vector<std::string> texts) {
  if (!std::exchange(waiting_, false)) return;
  broods_.push_back({std::move(texts), std::vector<uint8_t>(broodSize)});
  layout.poses = {};
  run("regrow");
}

bool BreedingGrid::run(std::string_view command) {
  const auto number = [command](size_t at) {
    return static_cast<size_t>(readNumber(command.substr(at, command.find(' ', at) - at)).value_or(0));
  };
  if (!open_) return false;
  if (command == "close" || command == "escape") {
    open_ = waiting_ = false;
  } else if (waiting_) {
    return command == "breed" || command == "earlier" || command.starts_with("take ") ||
           command.starts_with("rate ");
  } else if (command == "breed") {
    waiting_ = true;
    ++revision_;
  } else if (command == "regrow" || command == "earlier") {
    if (command == "earlier" && generation() > 1) broods_.pop_back();
    layout.grown = 0;
    ++revision_;
  } else if (command.starts_with("take ")) {
    taken = brood().texts[number(5) % broodSize];
    open_ = false;
  } else if (command.starts_with("rate ")) {
    broods_.back().ratings[touched_ = number(5) % broodSize] =
        static_cast<uint8_t>(std::min<size_t>(number(command.rfind(' ') + 1), 10));
  } else {
    return false;
  }
  return true;
}

std::vector<Choice> BreedingGrid::choices() const {
  if (waiting_) return {{"close", "Close"}};
  const int rating = brood().ratings[touched_];
  return {{"breed", "Breed"},
          {fmt::format("take {}", touched_), "Open it"},
          {fmt::format("rate {} {}", touched_, rating + 1), fmt::format("Raise from {}", rating)},
          {fmt::format("rate {} {}", touched_, std::max(rating - 1, 0)), "Lower"},
          {"regrow", "Regrow"},
          {"earlier", "Go back"},
          {"close", "Close"}};
}

size_t BreedingGrid::tileAt(Vec2 pixel, Vec2 screen) const {
  const Vec2 counts = layout.size() / layout.cell;
  const glm::uvec2 cell(glm::clamp(pixel / screen * counts, Vec2(0), counts - 0.5F));
  return cell.y * layout.columns + cell.x;
}

void BreedingGrid::handle(const ScreenEvent& event, Vec2 screen) {
  if (event.phase == Phase::Press) {
    if (fingers_.empty()) touched_ = tileAt(event.pixel, screen);
    dragged_ = fingers_.empty() ? 0 : infinity;
    fingers_[event.id] = event.pixel;
  } else if (event.phase != Phase::Move) {
    if (fingers_.erase(event.id) != 0 && event.phase == Phase::Release && dragged_ < 8) favour(touched_);
  } else if (fingers_.count(event.id) != 0) {
    const auto span = [this] {
      return std::max(glm::distance(fingers_.begin()->second, fingers_.rbegin()->second), 8.0F);
    };
    const float before = span();
    const Vec2 move = event.pixel - std::exchange(fingers_[event.id], event.pixel);
    dragged_ += glm::length(move);
    if (fingers_.size() == 1) turn(touched_, move * 0.012F);
    layout.poses[touched_].zoom = std::clamp(layout.poses[touched_].zoom * span() / before, 0.5F, 8.0F);
  }
}

void BreedingGrid::zoom(Vec2 pixel, Vec2 screen, float factor) {
  float& zoom = layout.poses[tileAt(pixel, screen)].zoom;
  zoom = std::clamp(zoom * factor, 0.5F, 8.0F);
}

std::optional<size_t> BreedingGrid::plotAlong(const Ray& ray) const {
  for (size_t tile = 0; tile < broodSize; ++tile) {
    if (approach(ray, level(layout.centreOf(tile)), layout.centreOf(tile) + up * 0.6F).gap < 0.45F)
      return tile;
  }
  return {};
}

void BreedingGrid::turn(size_t tile, Vec2 radians) {
  TileLayout::Pose& pose = layout.poses[touched_ = tile];
  pose.yaw += radians.x;
  pose.pitch = std::clamp(pose.pitch + radians.y, -1.5F, 1.5F);
}

void BreedingGrid::favour(size_t tile) {
  if (!waiting_) run(fmt::format("rate {} {}", tile, brood().ratings[tile] == 0 ? 10 : 0));
}

bool BreedingGrid::advance(float seconds) {
  layout.grown = std::min(layout.grown + seconds / growingSeconds, 1.0F);
  return layout.grown < 1;
}

DrawList BreedingGrid::onScreen(Vec2 screen, float pixelRatio) {
  layout.columns = screen.x > 2.2F * screen.y ? 6 : screen.x > screen.y ? 4 : 3;
  layout.cell = screen / Vec2(layout.columns, broodSize / layout.columns);
  layout.cell /= std::min(layout.cell.x, layout.cell.y);
  const Vec2 half = layout.size() / 2.0F;
  const Vec2 edge = half * 0.75F;
  DrawList list;
  list.views = {{glm::translate(Mat4(1), {0, 0, -farAway}),
                 glm::frustum(-edge.x, edge.x, -edge.y, edge.y, 0.75F * farAway, 1.25F * farAway),
                 {0, 0, glm::round(screen * pixelRatio)}}};
  list.paper = DrawList::Paper::Lit;
  list.showsGrowth = generation() > 0;
  list.bounds = {Vec3(-half, -1), Vec3(half, 1)};
  list.groundLevel = -farAway;
  return list;
}

DrawList BreedingGrid::inRoom() {
  layout.columns = 0;
  DrawList list;
  list.bounds = {{-2.5F, 0, -2.5F}, {2.5F, 1.7F, 2.5F}};
  list.showsGrowth = generation() > 0;
  for (size_t tile = 0; tile < broodSize; ++tile) {
    const Vec3 top = layout.centreOf(tile);
    const float rating = generation() > 0 ? static_cast<float>(brood().ratings[tile]) / 10 : 0;
    list.props.rod(level(top), top - up * 0.03F, 0.05F, rgb(0xc9c5b8));
    list.props.rod(top - up * 0.03F, top, 0.42F, blend(rgb(0xe4e0d4), rgb(0xf0a828), rating));
    if (tile == touched_) list.props.ring(top, up, 0.44F, rgb(0x35683a));
  }
  return list;
}

}  // namespace pleach
