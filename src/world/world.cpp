#include "world/world.hpp"

#include <algorithm>

#include "growth/verbs.hpp"
#include "models/swarm/tables.hpp"
#include "models/plant/tables.hpp"
#include "models/plant/steering/tables.hpp"
#include "models/braid/tables.hpp"
#include "models/lsystem/tables.hpp"
#include "models/meadow/tables.hpp"

namespace pleach {
namespace {

constexpr double woodDensity = 700;  // Kilograms a cubic metre.
constexpr size_t samplesAtEveryStep = 100'000;

// Lets each plant or swarm take up the timeline's changes, and drops those that it removed.
template <class Grower>
void recast(std::vector<Grower>& growers, const CurrentBlocks& blocks, Growth& growth) {
  const auto removed = [&blocks](const Grower& grower) { return blocks[grower.block()] == nullptr; };
  for (Grower& grower : growers) removed(grower) ? grower.disband(growth) : grower.retune(blocks);
  std::erase_if(growers, removed);
}

}  // namespace

World::World(std::shared_ptr<const Design> design)
    : blocks_(std::move(design)), growth_(blocks_.design().settings) {
  followTimeline();
  for (size_t i = 0; i < blocks_.design().initialBlocks; ++i) {
    const Block& block = blocks_.design().blocks[i];
    if (block.is(controllerKind) && !block.text(controllerKind.genome).empty())
      controllers_.emplace_back(blocks_.design(), i);
  }
  runControllers();
  record();
}

void World::advance() {
  if (stopped()) return;
  const uint32_t from = step();
  growth_.beginStep();
  for (Swarm& swarm : swarms_) swarm.step(stageAt(from, swarm.origin()), *perception_, growth_);
  const Canopy crowns = canopy();
  for (Plant& plant : plants_) plant.step(stageAt(from, plant.origin()), crowns, growth_);
  for (Braid& braid : braids_) braid.step(plan_->at(from, braid.origin()), growth_);
  for (LSystem& system : systems_) system.step(blocks_, *plan_, growth_);
  for (Meadow& meadow : meadows_) meadow.step(blocks_, surroundingsOf(meadow.origin()), growth_);
  followTimeline();
  runControllers();
  record();
}

void World::advanceTo(uint32_t step) {
  while (growth_.step < step && !stopped()) advance();
}

Stage World::stageAt(uint32_t step, Point origin) const {
  Stage stage = plan_->at(step, origin);
  for (const LampSwitch& held : switches_) {
    for (Light& light : stage.lights) light.on = light.block == held.block ? held.on != 0 : light.on;
  }
  for (const Braid& braid : braids_) braid.addSolids(stage.solids, origin);
  return stage;
}

std::optional<Leader> World::leaderOf(size_t plantBlock) const {
  const auto plant =
      std::find_if(plants_.begin(), plants_.end(), [&](const Plant& p) { return p.block() == plantBlock; });
  return plant != plants_.end() ? plant->leader() : std::nullopt;
}

// Real lamp-bots are slow, so they decide only now and then.
void World::runControllers() {
  constexpr uint32_t decisionSteps = 4;
  if (controllers_.empty() || step() % decisionSteps != 0) return;
  switches_.clear();
  for (Controller& controller : controllers_) {
    const auto tip = leaderOf(controller.plant());
    if (tip && blocks_[controller.block()] != nullptr)
      controller.decide(tip->position, tip->heading, blocks_[controller.block()]->number(controllerKind.noise), switches_);
  }
}

Canopy World::canopy() const {
  Canopy crowns;
  for (const Plant& plant : plants_) crowns.push_back(plant.crown());
  return crowns;
}

void World::followTimeline() {
  const std::span<const Event> events = blocks_.advanceTo(step());
  if (events.empty() && plan_) return runBreeders({});
  plan_ = std::make_shared<const StagePlan>(blocks_);
  recast(swarms_, blocks_, growth_);
  recast(plants_, blocks_, growth_);
  recast(braids_, blocks_, growth_);
  std::erase_if(systems_, [this](const LSystem& system) {
    if (blocks_[system.block()] == nullptr) growth_.figurePieces -= system.figure().pieces();
    return blocks_[system.block()] == nullptr;
  });
  for (LSystem& system : systems_) system.retune(blocks_, *plan_, growth_);
  const size_t firstNew = started_;
  for (; started_ < blocks_.size(); ++started_) {
    const Block* block = blocks_[started_];
    if (block != nullptr && isOnlyAShape(*block)) continue;
    if (block != nullptr && block->is(swarmKind)) swarms_.emplace_back(blocks_, started_, growth_);
    if (block != nullptr && block->is(plantKind)) plants_.emplace_back(blocks_, started_, growth_);
    if (block != nullptr && block->is(braidKind)) braids_.emplace_back(blocks_, started_, growth_);
    if (block != nullptr && block->is(lsystemKind))
      systems_.emplace_back(blocks_, started_, *plan_, growth_);
  }
  for (const Event& event : events) {
    if (event.verb != &pruneVerb) continue;
    const auto prune = [&](auto& grower) {
      const std::vector<double>& at = event.value.numbers;
      if (grower.block() == event.block) grower.prune({at[0], at[1], at[2]}, growth_);
    };
    std::for_each(plants_.begin(), plants_.end(), prune);
    std::for_each(braids_.begin(), braids_.end(), prune);
  }
  hasBreeders_ = !breeders().empty();
  runBreeders(events);
  followInMeadows(events, firstNew);
}

std::vector<const Block*> World::breeders() const {
  std::vector<const Block*> found;
  for (size_t i = 0; i < blocks_.size(); ++i) {
    if (design().blocks[i].is(breederKind)) found.push_back(blocks_[i]);
  }
  return found;
}

void World::runBreeders(std::span<const Event> events) {
  if (!hasBreeders_) return;
  const std::vector<const Block*> all = breeders();
  const auto run = [&](const Block* breeder, const std::string& does) {
    const BreederAct act{*breeder, does.empty() ? breeder->choice(breederKind.does) : breederKind.does.of(does),
                         static_cast<uint8_t>(std::find(all.begin(), all.end(), breeder) - all.begin() + 1)};
    std::vector<std::shared_ptr<const Genes>> mates;
    for (size_t i = 0; act.does == BreederDoes::Cross && i < swarms_.size(); ++i) swarms_[i].addGenesInside(act, mates);
    for (Swarm& swarm : swarms_) swarm.breed(act, mates, growth_);
  };
  for (const Event& event : events) {
    const Block* block = blocks_[event.block];
    if (event.verb == &breederKind.call && block != nullptr)
      run(block, event.value.text);
  }
  for (const Block* breeder : all) {
    if (breeder != nullptr && breeder->integer(breederKind.every) != 0 && step() % breeder->integer(breederKind.every) == 0)
      run(breeder, "");
  }
}

bool World::isOnlyAShape(const Block& block) const {
  const auto isItsShape = [&block](const Block& other) {
    return other.is(speciesKind) && !other.word(speciesKind.shape).empty() &&
           other.word(speciesKind.shape)[0].name == block.name;
  };
  return block.kind->lendsShape && !block[*block.kind->roles.place].given &&
         std::any_of(design().blocks.begin(), design().blocks.end(), isItsShape);
}

Meadow::Surroundings World::surroundingsOf(Point origin) const {
  return [this, origin] { return std::pair(stageAt(step(), origin), structures()); };
}

void World::followInMeadows(std::span<const Event> events, size_t firstNew) {
  for (Meadow& meadow : meadows_) {
    if (blocks_[meadow.block()] == nullptr) meadow.disband(growth_);
  }
  std::erase_if(meadows_, [this](const Meadow& meadow) { return blocks_[meadow.block()] == nullptr; });
  for (size_t i = firstNew; i < blocks_.size(); ++i) {
    if (blocks_[i] != nullptr && blocks_[i]->is(meadowKind))
      meadows_.emplace_back(blocks_, i, surroundingsOf(blocks_[i]->place()), growth_);
  }
  for (Meadow& meadow : meadows_) meadow.follow(blocks_, events, surroundingsOf(meadow.origin()), growth_);
}

// A long history is sampled ever more sparsely.
void World::record() {
  PagedArray<Sample>& history = growth_.shapes.history;
  if (step() % (1U << history.size() / samplesAtEveryStep) != 0) return;
  const double metres = design().metresPerUnit();
  const auto sample = [&](const auto& grower) {
    const Measure measure = grower.measure();
    history.push({step(), static_cast<uint32_t>(grower.block()), static_cast<float>(measure.height * metres),
                  static_cast<float>(std::max(measure.volume, 0.0) * metres * metres * metres * woodDensity),
                  measure.light});
  };
  forEachGrower(sample);
  std::for_each(systems_.begin(), systems_.end(), sample);
}

}  // namespace pleach
