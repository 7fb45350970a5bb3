#include "models/plant/model.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "models/plant/steering/tables.hpp"
#include "models/plant/tables.hpp"

namespace pleach {

const ModelType PlantModel::type{{&plantKind, &goalKind, &controllerKind}, create};

std::unique_ptr<Model> PlantModel::create(const Design& design) {
  auto model = std::make_unique<PlantModel>();
  for (const size_t block : design.indicesOf(controllerKind)) {
    if (!design.blocks[block].text(controllerKind.genome).empty())
      model->controllers_.emplace_back(design, block);
  }
  return model;
}

void PlantModel::act(const Event& event, const Context& context) {
  const Point at(event.value.numbers[0], event.value.numbers[1], event.value.numbers[2]);
  Plant* nearest = nullptr;
  float least = infinity;
  for (Plant& member : members_) {
    const float distance = member.block() == event.block ? member.distanceTo(at) : infinity;
    if (distance < least) nearest = &member;
    least = std::min(least, distance);
  }
  if (nearest != nullptr) nearest->prune(at, context);
}

void PlantModel::grow(const Context& context) {
  const Canopy crowns = canopy();
  for (Plant& plant : members_) plant.step(crowns, context);
}

// Real lamp-bots are slow, so they decide only now and then.
void PlantModel::settle(std::span<const Event> /*events*/, const Context& context) {
  constexpr uint32_t decisionSteps = 4;
  if (controllers_.empty() || context.growth.step % decisionSteps != 0) return;
  context.scene.switches.clear();
  for (Controller& controller : controllers_) {
    const auto tip = leaderOf(controller.plant());
    if (const Block* block = context.blocks[controller.block()]; tip && block != nullptr)
      controller.decide(tip->position, tip->heading, block->number(controllerKind.noise),
                        context.scene.switches);
  }
}

void PlantModel::showRest(const Reading& /*world*/, Shapes& shapes) const {
  if (!controllers_.empty()) controllers_[0].show(shapes);
}

Explanation PlantModel::explain(size_t block, uint32_t strand, const Reading& world) const {
  const auto has = [&](const Plant& plant) { return plant.block() == block && plant.hasTip(strand); };
  return std::find_if(members_.begin(), members_.end(), has)->explain(strand, canopy(), world);
}

void PlantModel::addTo(Digest& digest) const {
  Population::addTo(digest);
  for (const Controller& controller : controllers_) controller.addTo(digest);
}

std::optional<Leader> PlantModel::leaderOf(size_t block) const {
  const Plant* plant = memberOf(block);
  return plant != nullptr ? plant->leader() : std::nullopt;
}

Canopy PlantModel::canopy() const {
  Canopy crowns;
  for (const Plant& plant : members_) crowns.push_back(plant.crown());
  return crowns;
}

}  // namespace pleach
