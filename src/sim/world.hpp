// The world at step n is a pure function of the design and n. A copy of it is a checkpoint.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "design/cast.hpp"
#include "sim/growth.hpp"
#include "sim/swarm/swarm.hpp"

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
  void continueWith(std::shared_ptr<const Design> design) { cast_.continueWith(std::move(design)); }

  uint32_t step() const { return growth_.step; }
  bool stopped() const { return growth_.stopped(); }
  std::string whyStopped() const { return growth_.whyStopped(); }
  const Design& design() const { return cast_.design(); }

  // What is built, with the agents as they stand now.
  Shapes shapes() const;
  const PagedArray<Segment>& segments() const { return growth_.shapes.segments; }
  std::vector<AgentRecord> agents() const;
  Summary summary() const;

  // Memory held here that `other` does not hold too.
  size_t bytesApartFrom(const World& other) const;

 private:
  void followTimeline();

  Cast cast_;
  Growth growth_;
  size_t started_ = 0;  // Blocks before this one have been brought to life.
  std::vector<Swarm> swarms_;
  std::shared_ptr<Perception> perception_ = std::make_shared<Perception>();
};

}  // namespace pleach
