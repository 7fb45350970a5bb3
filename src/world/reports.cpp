// What a world tells of itself. Nothing here changes it.
#include <fmt/core.h>

#include <algorithm>

#include "world/world.hpp"

namespace pleach {
namespace {

template <class Grower>
size_t bytesApart(const std::vector<Grower>& ours, const std::vector<Grower>& theirs) {
  size_t bytes = 0;
  for (size_t i = 0; i < ours.size(); ++i)
    bytes += ours[i].bytesApartFrom(i < theirs.size() ? &theirs[i] : nullptr);
  return bytes;
}

}  // namespace

Shapes World::shapes() const {
  Shapes shapes = structures();
  for (const LampSwitch& held : switches_) shapes.switches.push(held);
  for (const Controller& controller : controllers_) controller.show(shapes);
  for (size_t i = 0; hasBreeders_ && i < swarms_.size(); ++i) swarms_[i].showTies(breeders(), shapes);
  for (const Meadow& meadow : meadows_) meadow.show(blocks_, shapes);
  return shapes;
}

Shapes World::structures() const {
  Shapes shapes = growth_.shapes;
  forEachGrower([&](const auto& grower) { grower.show(shapes); });
  const Shapes& drawn = figures_->compose(systems_);
  shapes.figures = drawn.figures;
  shapes.facets = drawn.facets;
  shapes.bounds.include(drawn.bounds);
  for (size_t i = 0; i < layerCount; ++i) shapes.layers[i].append(drawn.layers[i]);
  return shapes;
}

PagedArray<Segment> World::segments() const {
  const PagedArray<Segment>& all = growth_.shapes.segments;
  if (growth_.cutSegments == 0 && systems_.empty()) return all;
  PagedArray<Segment> standing;
  std::vector<int32_t> renumbered(all.size());
  for (size_t i = 0; i < all.size(); ++i) {
    Segment segment = all[i];
    if (segment.state == Wood::Cut) continue;
    renumbered[i] = static_cast<int32_t>(standing.size());
    if (segment.parent >= 0) segment.parent = renumbered[segment.parent];
    standing.push(segment);
  }
  const PagedArray<Segment>& figures = figures_->compose(systems_).figures;
  const auto first = static_cast<int32_t>(standing.size());
  for (size_t i = 0; i < figures.size(); ++i) {
    Segment segment = figures[i];
    segment.parent += segment.parent >= 0 ? first : 0;
    segment.strand += growth_.strands();
    standing.push(segment);
  }
  return standing;
}

std::vector<AgentRecord> World::agents() const {
  std::vector<AgentRecord> records;
  forEachGrower([&](const auto& grower) { grower.list(records); });
  for (const Meadow& meadow : meadows_) meadow.list(records);
  return records;
}

std::vector<PlantRecord> World::plants() const {
  std::vector<PlantRecord> records;
  for (const Meadow& meadow : meadows_) meadow.list(records);
  return records;
}

std::vector<BraidReport> World::braids() const {
  std::vector<BraidReport> reports;
  reports.reserve(braids_.size());
  for (const Braid& braid : braids_) reports.push_back(braid.report());
  return reports;
}

Summary World::summary() const {
  Digest digest;
  digest.add(step());
  growth_.shapes.segments.addTo(digest);
  for (const PagedArray<Instance>& layer : growth_.shapes.layers) layer.addTo(digest);
  forEachGrower([&](const auto& grower) { grower.addTo(digest); });
  for (const Meadow& meadow : meadows_) meadow.addTo(digest);
  size_t segments = growth_.shapes.segments.size() - growth_.cutSegments;
  for (const LSystem& system : systems_) {
    system.addTo(digest);
    segments += (system.pose().start ? *system.pose().start : system.figure()).segments.size();
  }
  return {step(), fmt::format("{:016x}", digest.value()), segments, static_cast<size_t>(growth_.agents()),
          growth_.plants};
}

Explanation World::explain(const Probe& probe) const {
  ProbeSearch search(probe);
  forEachGrower([&](const auto& grower) { grower.findNearest(search); });
  for (const Meadow& meadow : meadows_) meadow.findNearest(search);
  if (search.strand == Probe::noStrand) return {};
  for (const Plant& plant : plants_) {
    if (plant.block() == search.block)
      return plant.explain(search.strand, blocks_, stageAt(step(), plant.origin()), canopy());
  }
  for (const Meadow& meadow : meadows_) {
    if (meadow.block() == search.block) return meadow.explain(search.strand);
  }
  for (const Braid& braid : braids_) {
    if (braid.block() == search.block) return braid.explain(search.strand, blocks_);
  }
  const Swarm& swarm = *std::find_if(swarms_.begin(), swarms_.end(),
                                     [&](const Swarm& s) { return s.block() == search.block; });
  return swarm.explain(search.strand, blocks_, stageAt(step(), swarm.origin()), *perception_, growth_);
}

size_t World::bytesApartFrom(const World& other) const {
  const Shapes& ours = growth_.shapes;
  const Shapes& theirs = other.growth_.shapes;
  size_t bytes = sizeof(World) + ours.segments.bytesApartFrom(theirs.segments) +
                 ours.history.bytesApartFrom(theirs.history);
  for (size_t i = 0; i < layerCount; ++i) bytes += ours.layers[i].bytesApartFrom(theirs.layers[i]);
  return bytes + bytesApart(swarms_, other.swarms_) + bytesApart(plants_, other.plants_) +
         bytesApart(braids_, other.braids_) + bytesApart(systems_, other.systems_) +
         bytesApart(meadows_, other.meadows_);
}

}  // namespace pleach
