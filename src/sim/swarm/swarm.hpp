// A swarm grammar. In a step every agent first perceives the others as they stood, then moves,
// spends energy, draws and rewrites. Agents keep the order of their birth.
#pragma once

#include <memory>
#include <vector>

#include "design/cast.hpp"
#include "sim/grammar.hpp"
#include "sim/growth.hpp"
#include "sim/swarm/agent.hpp"

namespace pleach {

class Swarm {
 public:
  Swarm(const Cast& cast, size_t block, Growth& growth);

  // Reads the agents' blocks again, after the timeline has changed one.
  void retune(const Cast& cast);
  void step(Perception& perception, Growth& growth);

  // The agents leave, and what they built stays.
  void disband(Growth& growth);

  size_t block() const { return block_; }
  void show(Shapes& shapes) const;
  void list(std::vector<AgentRecord>& records) const;
  void addTo(Digest& digest) const;
  size_t bytesApartFrom(const Swarm* other) const;

 private:
  // An agent that has run out of energy.
  struct Resting {
    Agent agent;
    uint32_t instance;
  };

  uint32_t typeNumber(const Cast& cast, const std::string& name);
  void sow(const Block& swarm, const Grammar::Production& axiom, Growth& growth);
  bool perceive(Perception& perception, Growth& growth, std::span<const Percept>& percepts) const;
  void move(Agent& agent, const Percept& percept);
  void draw(size_t index, Growth& growth);
  void rewrite(size_t index, Growth& growth);
  void rest(size_t index, Growth& growth);
  void dropDead();
  Instance pyramid(const Agent& agent) const;

  uint16_t block_;
  Vec3 origin_;
  Random random_;
  std::vector<Traits> traits_;
  std::shared_ptr<const Grammar> grammar_;
  std::vector<Agent> agents_;
  std::vector<Trail> trails_;  // One for each of agents_.
  PagedArray<Resting> resting_;
};

}  // namespace pleach
