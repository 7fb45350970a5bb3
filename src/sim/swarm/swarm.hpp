// A swarm grammar. In a step every agent first perceives the others as they stood, then moves,
// spends energy, draws and rewrites. Agents keep the order of their birth. Positions, the stage's included,
// are relative to the swarm's `at`, so that moving a scene changes no result.
#pragma once

#include <memory>
#include <vector>

#include "design/cast.hpp"
#include "sim/explanation.hpp"
#include "sim/grammar.hpp"
#include "sim/growth.hpp"
#include "sim/stage/stage.hpp"
#include "sim/swarm/agent.hpp"

namespace pleach {

class Swarm {
 public:
  Swarm(const Cast& cast, size_t block, Growth& growth);

  // Reads the agents' blocks again, after the timeline has changed one.
  void retune(const Cast& cast);
  void step(const Stage& stage, Perception& perception, Growth& growth);

  // The agents leave, and what they built stays.
  void disband(Growth& growth);

  size_t block() const { return block_; }
  Point origin() const { return origin_; }
  void show(Shapes& shapes) const;
  Measure measure() const { return measure_; }
  void findNearest(Search& search) const;
  Explanation explain(uint32_t strand, const Cast& cast, const Stage& stage, Perception& perception,
                      Growth growth) const;
  void list(std::vector<AgentRecord>& records) const;
  void addTo(Digest& digest) const;
  size_t bytesApartFrom(const Swarm* other) const;

 private:
  // An agent that has run out of energy.
  struct Resting {
    Agent agent;
    uint32_t instance, strand;
  };

  Vec3 placed(Vec3 local) const { return origin_ + Point(local); }
  uint32_t typeNumber(const Cast& cast, const std::string& name);
  void sow(const Block& swarm, const Grammar::Production& axiom, Growth& growth);
  bool perceive(Perception& perception, Growth& growth, std::span<const Percept>& percepts) const;
  void move(size_t index, const Percept& percept, const Stage& stage, Growth& growth);
  void draw(size_t index, Growth& growth);
  void rewrite(size_t index, Growth& growth);
  void rest(size_t index, Growth& growth);
  void dropDead();
  Instance pyramid(const Agent& agent) const;

  uint16_t block_;
  Point origin_;
  Measure measure_;
  uint16_t lightOnAgent_ = 0;  // On the one being stepped.
  Random random_;
  std::vector<Traits> traits_;
  std::shared_ptr<const Grammar> grammar_;
  std::vector<Agent> agents_;
  std::vector<Trail> trails_;  // One for each of agents_.
  PagedArray<Resting> resting_;
};

}  // namespace pleach
