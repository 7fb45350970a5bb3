// Wood in its bark, and leaves, flowers and fruit as cut-outs.
#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <span>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "export/parts.hpp"
#include "shapes/looks/bark.hpp"
#include "shapes/looks/sprig.hpp"

namespace pleach::exporting {
namespace {

// All that one species has of one layer, or its flowers, or its fruit.
struct Crop {
  std::string name;
  Sprig sprig;
  std::vector<Instance> instances;
};

std::map<std::pair<size_t, Kindred>, Crop> cropsOf(const Snapshot& snapshot) {
  constexpr auto flowers = static_cast<size_t>(Layer::Flowers);
  std::map<std::pair<size_t, Kindred>, Crop> crops;
  const auto add = [&crops](size_t kind, Kindred kindred, const Instance& instance, auto sprig) {
    if (!crops.contains({kind, kindred}))
      crops[{kind, kindred}] = {kind < flowers        ? "All leaves"
                                : kind <= flowers + 1 ? "All flowers"
                                                      : "All fruit",
                                sprig()};
    crops[{kind, kindred}].instances.push_back(instance);
  };
  for (auto layer = static_cast<size_t>(Layer::OvalLeaves); layer <= flowers; ++layer) {
    for (uint32_t i = 0; i < snapshot.shapes.layers[layer].size(); ++i) {
      const Instance& leaf = snapshot.shapes.layers[layer][i];
      const Look& look = snapshot.dress[snapshot.shapes.owners[layer][i]];
      if (!(leaf.scale.x > 0)) continue;
      add(layer, look.kindred, leaf, [&] { return sprigOf(static_cast<Layer>(layer), look.kindred); });
      for (const bool fruit : {false, true}) {
        const Likeness& likeness = likenessOf(look.kindred);
        if (const auto ornament = ornamentOn(leaf, i, look, fruit))
          add(flowers + (fruit ? 2 : 1), look.kindred, *ornament,
              [&] { return sprigOf(fruit ? likeness.fruit : likeness.flowers); });
      }
    }
  }
  return crops;
}

void addSheet(TriangleMesh& surface, const Sheet& sheet, std::span<const uint8_t> corners, const Instance& at,
              Color color, float scale) {
  std::array<uint32_t, 9> numbers{};
  for (size_t i = 0; i < numbers.size(); ++i) {
    const Sheet::Corner& corner = sheet.corners[i];
    numbers[i] = static_cast<uint32_t>(surface.positions.size());
    if (std::count(corners.begin(), corners.end(), i) != 0)
      surface.addVertex((at.position + at.rotation * corner.position * at.scale.y) * scale,
                        at.rotation * corner.normal, color, corner.place);
  }
  for (const uint8_t corner : corners) surface.indices.push_back(numbers[corner]);
}

}  // namespace

std::vector<PartPlan> dressedWoodOf(const Snapshot& snapshot) {
  std::vector<Segment> segments = snapshot.segments;
  for (const Callus& callus : snapshot.dress.calluses) segments.push_back(callus.wood());
  std::map<std::tuple<uint16_t, int>, std::pair<Part, std::vector<Chain>>> byAge;
  std::map<std::pair<Kindred, bool>, std::shared_ptr<const Skin>> barks;
  for (Chain& chain : chainsOf(segments)) {
    const Look& look = snapshot.dress[chain.owner];
    const Segment& first = segments[chain.first];
    const bool old = BarkFit(look, first.radius).maturity > 0.5F;
    const bool twig = colorOfWood(look, 0, first.radius) != 0 && first.radius < 0.014F * look.metre;
    auto& [part, chains] = byAge[{chain.owner, old ? 0 : twig ? 2 : 1}];
    std::shared_ptr<const Skin>& bark = barks[{look.kindred, old}];
    if (!bark && look.kindred != Kindred::None && look.kindred != Kindred::Smooth)
      bark = std::make_shared<Skin>(
          Skin{paintBark(look.kindred), old ? Skin::Use::OldBark : Skin::Use::YoungBark});
    part.skin = bark;
    part.name = snapshot.names[chain.owner];
    swell(chain, Swelling(look, first, first.parent >= 0 ? &segments[first.parent] : nullptr));
    chains.push_back(std::move(chain));
  }
  const auto add = [&snapshot](TriangleMesh& surface, const Chain& chain) {
    addTube(surface, chain, snapshot.metresPerUnit, &snapshot.dress[chain.owner]);
  };
  std::vector<PartPlan> plans;
  plans.reserve(byAge.size());
  for (auto& [key, wood] : byAge)
    plans.push_back({std::move(wood.first), {itemsOf(std::move(wood.second), add)}});
  return plans;
}

// Blades are curved while that fits, then flat, and then each twig is one card.
std::vector<PartPlan> dressedLeavesOf(const Snapshot& snapshot, size_t mostTriangles) {
  auto crops = cropsOf(snapshot);
  size_t sheets = 0;
  for (const auto& [key, crop] : crops) sheets += crop.instances.size() * crop.sprig.sheets.size();
  std::vector<PartPlan> plans;
  for (auto& [key, found] : crops) {
    const auto crop = std::make_shared<const Crop>(std::move(found));
    const Sprig& sprig = crop->sprig;
    const bool asCards = sprig.hasCard && 4 * sheets > mostTriangles;
    const auto corners =
        sprig.hasCard && 8 * sheets > mostTriangles ? std::span<const uint8_t>(coarseCorners) : fineCorners;
    const auto blade = std::make_shared<const Skin>(
        Skin{asCards ? sprig.cardPainting : sprig.painting, Skin::Use::CutOut, sprig.second});
    for (const bool woody : {false, true}) {
      const auto add = [=, scale = snapshot.metresPerUnit](TriangleMesh& surface, size_t i) {
        const Instance& at = crop->instances[i];
        for (const Sheet& sheet : asCards ? std::span(&crop->sprig.card, 1) : crop->sprig.sheets) {
          if (sheet.woody == woody)
            addSheet(surface, sheet, woody ? coarseCorners : corners, at,
                     woody ? crop->sprig.second : fromLinear(linear(at.color) * sheet.tone), scale);
        }
      };
      plans.push_back(
          {{crop->name, woody ? nullptr : blade, {}, {.thin = true}}, {{crop->instances.size(), add}}});
    }
  }
  return plans;
}

}  // namespace pleach::exporting
