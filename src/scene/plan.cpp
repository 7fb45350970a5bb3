#include "scene/plan.hpp"

#include "base/random.hpp"

namespace pleach {

StagePlan::StagePlan(const CurrentBlocks& blocks) {
  for (size_t i = 0; i < blocks.size(); ++i) {
    if (blocks[i] == nullptr) continue;
    const Block& block = *blocks[i];
    const auto index = static_cast<uint16_t>(i);
    if (block.kind == Kind::Lamp) {
      addLamp(block, index);
    } else if (block.kind == Kind::Panel || block.kind == Kind::Pole) {
      addProp(block, index);
    } else if (block.kind == Kind::Sun) {
      suns_.emplace_back(
          Light{.block = index, .on = block.flag("on"), .distant = true, .power = block.number("power")},
          Sun(block));
    } else if (block.kind == Kind::Wind) {
      winds_.push_back({block.number("strength"), block.number("bearing"), block.number("gusts"),
                        Random(blocks.design().settings.integer("seed"), block.name).bits()});
    }
  }
}

void StagePlan::addLamp(const Block& block, uint16_t index) {
  const std::vector<double>& schedule = block["schedule"].numbers;
  Lamp lamp{.light = {.block = index,
                      .on = block.flag("on"),
                      .cosHalfCone = math::cos(block.number("cone") * (math::pi / 360)),
                      .power = block.number("power")},
            .at = block.exactPoint("at"),
            .aim = block.exactPoint("aim") - block.exactPoint("at"),
            .speed = block.number("speed"),
            .onFor = schedule[0],
            .offFor = schedule[1],
            .firstOn = schedule[2]};
  for (size_t i = 0; i < block["path"].numbers.size() / 3; ++i)
    lamp.path.emplace_back(block.exactPoint("path", i) - lamp.at);
  lamp.path.emplace_back(0);
  Vec3 last(0);
  for (const Vec3& point : lamp.path) lamp.pathLength += glm::distance(std::exchange(last, point), point);
  lamps_.push_back(std::move(lamp));
}

void StagePlan::addProp(const Block& block, uint16_t index) {
  const glm::mat3 axes = glm::mat3_cast(rotationOfTurn(block.point("turn")));
  const bool round = block.kind == Kind::Pole;
  const Vec3 half = round ? Vec3(block.number("radius"), block.number("height") / 2, block.number("radius"))
                          : block.point("size") / 2.0F;
  props_.push_back(
      {block.exactPoint("at"), Solid(index, round, round ? axes[1] * half.y : Vec3(0), half, axes)});
}

Vec3 StagePlan::Lamp::drivenBy(uint32_t step) const {
  Vec3 last(0);
  double left = pathLength > 0 ? std::fmod(step * speed, pathLength) : 0;
  for (const Vec3& point : path) {
    const double leg = glm::distance(last, point);
    if (left < leg) return glm::mix(last, point, static_cast<float>(left / leg));
    left -= leg;
    last = point;
  }
  return last;
}

Light StagePlan::Lamp::shining(uint32_t step, Point origin) const {
  Light now = light;
  const Vec3 driven = drivenBy(step);
  now.position = Vec3(at - origin) + driven;
  now.direction = unit(aim - driven, -up);
  if (onFor + offFor > 0)
    now.on = now.on && step >= firstOn && std::fmod(step - firstOn, onFor + offFor) < onFor;
  return now;
}

// Gusts are random values some steps apart, joined smoothly.
Vec3 StagePlan::Wind::blowing(uint32_t step) const {
  constexpr uint32_t gustSteps = 24;
  const float share = static_cast<float>(step % gustSteps) / gustSteps;
  const Vec3 before = Random(seed + step / gustSteps, "").inCube();
  const Vec3 after = Random(seed + step / gustSteps + 1, "").inCube();
  const Vec3 gust = glm::mix(before, after, share * share * (3 - 2 * share)) * gusts;
  return directionOfBearing(bearing + 50 * gust.x) * (strength * (1 + gust.y));
}

Stage StagePlan::at(uint32_t step, Point origin) const {
  Stage stage;
  for (const auto& [at, solid] : props_) {
    stage.solids.emplace_back(solid.block, solid.round, Vec3(at - origin) + solid.centre, solid.half,
                              solid.axes);
  }
  for (const Lamp& lamp : lamps_) stage.lights.push_back(lamp.shining(step, origin));
  for (const auto& [light, sun] : suns_) {
    Light& now = stage.lights.emplace_back(light);
    now.direction = -sun.directionAt(step);
    now.on = now.on && now.direction.y < 0;
  }
  for (const Wind& wind : winds_) stage.wind += wind.blowing(step);
  return stage;
}

}  // namespace pleach
