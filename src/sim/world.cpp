#include "sim/world.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace pleach {

World::World(std::shared_ptr<const Design> design)
    : cast_(std::move(design)), growth_(cast_.design().settings) {
  followTimeline();
}

void World::advance() {
  if (stopped()) return;
  growth_.beginStep();
  for (Swarm& swarm : swarms_) swarm.step(*perception_, growth_);
  followTimeline();
}

void World::advanceTo(uint32_t step) {
  while (growth_.step < step && !stopped()) advance();
}

void World::followTimeline() {
  if (!cast_.advanceTo(step()).empty()) {
    const auto removed = [this](const Swarm& swarm) { return cast_[swarm.block()] == nullptr; };
    for (Swarm& swarm : swarms_) removed(swarm) ? swarm.disband(growth_) : swarm.retune(cast_);
    std::erase_if(swarms_, removed);
  }
  for (; started_ < cast_.size(); ++started_) {
    const Block* block = cast_[started_];
    if (block != nullptr && block->kind == Kind::Swarm) swarms_.emplace_back(cast_, started_, growth_);
  }
}

Shapes World::shapes() const {
  Shapes shapes = growth_.shapes;
  for (const Swarm& swarm : swarms_) swarm.show(shapes);
  return shapes;
}

std::vector<AgentRecord> World::agents() const {
  std::vector<AgentRecord> records;
  for (const Swarm& swarm : swarms_) swarm.list(records);
  return records;
}

Summary World::summary() const {
  Digest digest;
  digest.add(step());
  growth_.shapes.segments.addTo(digest);
  for (const PagedArray<Instance>& layer : growth_.shapes.layers) layer.addTo(digest);
  for (const Swarm& swarm : swarms_) swarm.addTo(digest);
  return {step(), fmt::format("{:016x}", digest.value()), segments().size(),
          static_cast<size_t>(growth_.agents())};
}

size_t World::bytesApartFrom(const World& other) const {
  size_t bytes = sizeof(World) + segments().bytesApartFrom(other.segments());
  for (size_t i = 0; i < layerCount; ++i)
    bytes += growth_.shapes.layers[i].bytesApartFrom(other.growth_.shapes.layers[i]);
  for (size_t i = 0; i < swarms_.size(); ++i) {
    bytes += swarms_[i].bytesApartFrom(i < other.swarms_.size() ? &other.swarms_[i] : nullptr);
  }
  return bytes;
}

}  // namespace pleach
