// A meadow as others see it: shapes, records and explanations.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "models/meadow/meadow.hpp"
#include "models/meadow/species_meshes.hpp"
#include "models/meadow/tables.hpp"

namespace pleach {
namespace {

// Each plant colours the ground under it, by how much of it shows from a slant.
PagedArray<Color> coverOf(const Field& field, const SpeciesMeshes& meshes, Color soil) {
  const Raster& raster = field.soil.fine;
  std::vector<Vec4> sums(raster.count(), Vec4(0));
  const Stand& stand = field.stand;
  for (size_t page = 0; page < stand.plants().pageCount(); ++page) {
    for (const CoverPlant& plant : stand.plants().page(page)) {
      if (plant.species != CoverPlant::none)
        sums[raster.indexAt({plant.x, plant.z})] += meshes.tint(plant.species);
    }
  }
  PagedArray<Color> cover;
  const float cellArea = raster.side.x * raster.side.y;
  raster.forEachIn({-raster.half, raster.half}, [&](size_t cell, Vec2 at) {
    const Vec4 earth = channels(soil) * (1 - 0.3F * std::round(field.soil.at(at).moisture * 8) / 8);
    const Vec4 sum = sums[cell] + Vec4(Vec3(earth), 1) * cellArea;
    cover.push(toColor(Vec4(Vec3(sum) / sum.w, (field.soil.surface[cell] & Soil::Paved) != 0 ? 1 : 0)));
  });
  return cover;
}

// A figure in overalls and a straw hat, bent over its hoe while it is busy.
void addGardener(Shapes& shapes, size_t owner, const Gardener& gardener, Vec3 foot, Color overalls,
                 uint32_t beat) {
  const Quat facing = rotationFacing(up, {gardener.heading.x, 0, gardener.heading.y});
  const float swing = (beat + gardener.strand) % 2 == 0 ? 0.25F : -0.25F;
  const auto part = [&](Layer layer, Vec3 joint, float pitch, float along, Vec3 half, Color color) {
    const Quat rotation = facing * rotationAbout({1, 0, 0}, pitch);
    shapes.add(layer, owner, {foot + facing * joint + rotation * up * along, color, half, 0, rotation});
  };
  const float stoop = gardener.busy() ? 0.45F : 0.05F;
  const Vec3 hips(0, 0.62F, 0);
  const Vec3 shoulders = hips + rotationAbout({1, 0, 0}, stoop) * up * 0.44F;
  for (const float side : {-1.0F, 1.0F}) {
    part(Layer::Balls, hips + Vec3(0.08F * side, 0, 0), swing * side, -0.28F, {0.075F, 0.36F, 0.08F},
         overalls);
    part(Layer::Balls, shoulders + Vec3(0.17F * side, 0, 0), gardener.busy() ? -0.6F : -swing * side, -0.2F,
         {0.05F, 0.26F, 0.05F}, rgb(0xe9e2d0));
  }
  part(Layer::Balls, hips, stoop, 0.2F, {0.18F, 0.33F, 0.13F}, overalls);
  part(Layer::Balls, hips, stoop, 0.61F, Vec3(0.1F), rgb(0xc99a76));
  part(Layer::Balls, hips, stoop, 0.67F, {0.23F, 0.025F, 0.23F}, rgb(0xdcbd6a));
  part(Layer::Balls, hips, stoop, 0.7F, {0.1F, 0.07F, 0.1F}, rgb(0xdcbd6a));
  const Vec3 hand = gardener.busy() ? Vec3(0.12F, 0.66F, 0.36F) : Vec3(0.22F, 0.7F, 0.1F);
  const float slant = gardener.busy() ? -0.5F + 0.4F * swing : 0;
  part(Layer::Boxes, hand, slant, -0.1F, {0.012F, 0.58F, 0.012F}, rgb(0x8a6a42));
  part(Layer::Boxes, hand, slant, -0.68F, {0.1F, 0.01F, 0.04F}, rgb(0x70767a));
}

}  // namespace

void Meadow::showGround(const Reading& world, Shapes& shapes) const {
  const Block& block = *world.blocks[block_];
  const Raster& raster = field_.soil.fine;
  meshes_->build(world, field_.stand.flora(), everSeen_);
  shapes.covers.push_back(
      {{origin_, 2.0F * raster.half, field_.stand.now, block_, static_cast<uint32_t>(raster.cells.x),
        static_cast<uint32_t>(raster.cells.y), block.color(meadowKind.pathColor)},
       field_.stand.plants(),
       coverOf(field_, *meshes_, block.color(meadowKind.color)),
       meshes_->forms,
       meshes_->facets});
  float height = crews_.empty() ? 0.1F : 1.4F;
  for (size_t i = 0; i < field_.stand.flora().size(); ++i)
    height = std::max(height, everSeen_[i] ? field_.stand.flora()[i].lifeline.height : 0);
  shapes.bounds.include({placed(-raster.half), placed(raster.half) + up * height});
  for (const Crew& crew : crews_) {
    for (const Gardener& gardener : crew.gardeners())
      addGardener(shapes, block_, gardener, placed(gardener.position),
                  crew.settings().color(gardenerKind.color),
                  crew.movesLeft() / crew.settings().integer(gardenerKind.pace) / 3);
  }
}

void Meadow::list(std::vector<AgentRecord>& records) const {
  for (const Crew& crew : crews_) {
    for (const Gardener& gardener : crew.gardeners())
      records.push_back({block_, static_cast<uint16_t>(crew.block()), placed(gardener.position), 1});
  }
}

void Meadow::list(std::vector<PlantRecord>& records) const {
  const Stand& stand = field_.stand;
  for (size_t i = 0; i < stand.plants().size(); ++i) {
    const CoverPlant& plant = stand.plants()[i];
    if (plant.species != CoverPlant::none)
      records.push_back({block_, plant.species, placed({plant.x, plant.z}),
                         stand.flora()[plant.species].radiusOf(plant, stand.now)});
  }
}

void Meadow::findNearest(ProbeSearch& search, const Reading& /*world*/) const {
  for (const Crew& crew : crews_) {
    for (const Gardener& gardener : crew.gardeners())
      search.consider(block_, gardener.strand, placed(gardener.position) + up * 0.8F);
  }
}

Explanation Meadow::explain(uint32_t strand) const {
  Explanation why;
  for (const Crew& crew : crews_) {
    for (const Gardener& gardener : crew.gardeners()) {
      if (gardener.strand != strand) continue;
      why = {strand, placed(gardener.position) + up * 0.8F, "A gardener of " + crew.settings().name,
             crew.doing(gardener), "Gardeners have tasks, not rules."};
      why.addUrge("Heading", {gardener.heading.x, 0, gardener.heading.y});
    }
  }
  return why;
}

}  // namespace pleach
