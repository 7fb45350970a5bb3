// The world at step n is a pure function of the design and n. A copy of it is a checkpoint.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "language/current_blocks.hpp"
#include "models/braid/braid.hpp"
#include "growth/growth.hpp"
#include "models/lsystem/figure_cache.hpp"
#include "models/meadow/meadow.hpp"
#include "models/plant/plant.hpp"
#include "scene/plan.hpp"
#include "models/plant/steering/controller.hpp"
#include "models/swarm/swarm.hpp"

namespace pleach {

struct Summary {
  uint32_t step = 0;
  std::string digest;  // 16 hexadecimal digits.
  size_t segments = 0, agents = 0, plants = 0;
};

// A world and its copies share scratch space and pages, so they belong to one thread.
class World {
 public:
  explicit World(std::shared_ptr<const Design> design);

  // Does nothing once growth has stopped at a limit.
  void advance();
  void advanceTo(uint32_t step);

  // Carries on under a design whose firstDifference() lies after this step.
  void continueWith(std::shared_ptr<const Design> design) { blocks_.continueWith(std::move(design)); }

  uint32_t step() const { return growth_.step; }
  bool stopped() const { return growth_.stopped(); }
  std::string whyStopped() const { return growth_.whyStopped(); }
  const Growth& growth() const { return growth_; }
  const CurrentBlocks& blocks() const { return blocks_; }
  const Design& design() const { return blocks_.design(); }

  // What is built, with the agents as they stand now.
  Shapes shapes() const;
  // The same without the meadows.
  Shapes structures() const;
  // With the figures and without what has been pruned, and so numbered differently from shapes().
  PagedArray<Segment> segments() const;
  std::vector<AgentRecord> agents() const;
  std::vector<BraidReport> braids() const;
  std::vector<PlantRecord> plants() const;
  const std::vector<Meadow>& meadows() const { return meadows_; }
  Summary summary() const;
  std::optional<Leader> leaderOf(size_t plantBlock) const;
  // With what has been braided as props, and the lamps as they are held.
  Stage stageAt(uint32_t step, Point origin) const;
  // From this step on. It is for searches: what they find goes into the text.
  void hold(Switches switches) { switches_ = std::move(switches); }

  // The tip or agent that the probe asks for, and what moves it.
  Explanation explain(const Probe& probe) const;

  // Memory held here that `other` does not hold too.
  size_t bytesApartFrom(const World& other) const;

 private:
  void followTimeline();

  void record();
  void runBreeders(std::span<const Event> events);
  std::vector<const Block*> breeders() const;
  void followInMeadows(std::span<const Event> events, size_t firstNew);
  bool isOnlyAShape(const Block& block) const;

  Meadow::Surroundings surroundingsOf(Point origin) const;
  Canopy canopy() const;
  void runControllers();

  template <class Visit>
  void forEachGrower(Visit visit) const {
    for (const Swarm& swarm : swarms_) visit(swarm);
    for (const Plant& plant : plants_) visit(plant);
    for (const Braid& braid : braids_) visit(braid);
  }

  CurrentBlocks blocks_;
  Growth growth_;
  size_t started_ = 0;  // Blocks before this one have been brought to life.
  std::vector<Swarm> swarms_;
  std::vector<Plant> plants_;
  std::vector<Braid> braids_;
  std::vector<LSystem> systems_;
  std::vector<Meadow> meadows_;
  bool hasBreeders_ = false;
  std::vector<Controller> controllers_;
  Switches switches_;
  std::shared_ptr<const StagePlan> plan_;
  std::shared_ptr<Perception> perception_ = std::make_shared<Perception>();
  std::shared_ptr<FigureCache> figures_ = std::make_shared<FigureCache>();
};

}  // namespace pleach
