#include "studio/tools/placing.hpp"

#include <fmt/core.h>

namespace pleach {
namespace {

// The height stays exact, so that it stands on what was pointed at.
std::string standing(const Workbench& bench, Vec3 foot, float above = 0) {
  return fmt::format("at {} {} {}", rounded(foot.x, bench.grid()),
                     rounded(foot.y + above * bench.scale(), bench.scale() / 1000),
                     rounded(foot.z, bench.grid()));
}

std::string sized(const Workbench& bench, double length) {
  return fmt::format("{:.3g}", length * bench.scale());
}

}  // namespace

void placeSeed(Workbench& bench, Vec3 foot, std::string_view preset) {
  std::string body = fmt::format("preset {}; {}", preset, standing(bench, foot));
  if (bench.scale() != 1) body += "; scale " + sized(bench, 1);
  bench.add(Kind::Plant, preset, body);
}

void placeLamp(Workbench& bench, Vec3 foot, bool aimAtPlants) {
  Vec3 aim = foot + Vec3(0, 0, 1.5F * bench.scale());
  float least = infinity;
  for (size_t i = 0; i < bench.cast().size() && aimAtPlants; ++i) {
    const Block* plant = bench.cast()[i];
    if (plant == nullptr || plant->kind != Kind::Plant || glm::distance(plant->point("at"), foot) >= least)
      continue;
    least = glm::distance(plant->point("at"), foot);
    aim = plant->point("at") + up * (0.8F * bench.scale());
  }
  std::string body =
      fmt::format("{}; aim {}; cone 80", standing(bench, foot, 1.5F), rounded(aim, bench.grid()));
  if (bench.scale() != 1) body += "; size " + sized(bench, 0.14);
  bench.add(Kind::Lamp, "lamp", body);
}

void placePanel(Workbench& bench, Vec3 foot, Vec3 viewer) {
  const bool facesX = std::abs(viewer.x - foot.x) > std::abs(viewer.z - foot.z);
  bench.add(Kind::Panel, "panel",
            fmt::format("{}; size {} {} {}{}", standing(bench, foot, 0.5F), sized(bench, 1), sized(bench, 1),
                        sized(bench, 0.04), facesX ? "; turn 0 90 0" : ""));
}

void placePole(Workbench& bench, Vec3 foot) {
  bench.add(
      Kind::Pole, "pole",
      fmt::format("{}; height {}; radius {}", standing(bench, foot), sized(bench, 2), sized(bench, 0.03)));
}

}  // namespace pleach
