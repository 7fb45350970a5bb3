#include "models/meadow/crowns.hpp"

#include <cmath>
#include <cstddef>

#include "base/random.hpp"

namespace pleach {

namespace {

struct Tall {
  CoverPlant plant;
  float height;
};

std::vector<Tall> tallPlantsOf(const Stand& stand) {
  const Flora& flora = stand.flora();
  bool any = false;
  for (size_t i = 0; i < flora.size(); ++i)
    any = any || (stand.countOf(i) > 0 && flora[i].lifeline.height > shadingHeight);
  std::vector<Tall> tall;
  for (size_t i = 0; any && i < stand.plants().size(); ++i) {
    const CoverPlant& plant = stand.plants()[i];
    const float height =
        plant.species == CoverPlant::none ? 0 : flora[plant.species].lifeline.heightOf(plant, stand.now);
    if (height > shadingHeight) tall.push_back({plant, height});
  }
  return tall;
}

}  // namespace

// Of very many, some stand for the rest.
void embodyTallPlants(const Stand& stand, BodySet& bodies) {
  constexpr size_t mostPlants = 20'000;
  constexpr int discs = 10;
  const std::vector<Tall> tall = tallPlantsOf(stand);
  const size_t every = tall.size() / mostPlants + 1;
  bodies.clear();
  for (size_t i = 0; i < tall.size(); i += every) {
    const auto& [plant, height] = tall[i];
    const Vec3 foot(plant.x, 0, plant.z);
    bodies.add(Body::capsule(foot, foot + up * (0.6F * height), 0.02F * height));
    const float radius = 0.13F * height * std::sqrt(static_cast<float>(every));
    Random random(plant.quirk(), "");
    for (int disc = 0; disc < discs; ++disc) {
      const Vec3 way = random.direction();
      const Vec3 face = unit(way + up, up);
      bodies.add(Body::ellipse(foot + (up * 0.66F + way * 0.22F) * height, perpendicular(face) * radius,
                               glm::cross(face, perpendicular(face)) * radius));
    }
  }
}

std::vector<Blot> blotsOfTallPlants(const Stand& stand) {
  std::vector<Blot> blots;
  for (const auto& [plant, height] : tallPlantsOf(stand))
    blots.push_back({{plant.x, 0.6F * height, plant.z}, 0.25F * height, 0.25F * height * height});
  return blots;
}

}  // namespace pleach
