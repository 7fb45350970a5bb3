// A swarm grammar. In a step every agent first perceives the others as they stood, then moves,
// spends energy, draws and rewrites. Agents keep the order of their birth. Positions, the scene's included,
// are relative to the swarm's `at`, so that moving a scene changes no result.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "growth/explanation.hpp"
#include "growth/genes/genes.hpp"
#include "growth/grammar.hpp"
#include "growth/growth.hpp"
#include "growth/population.hpp"
#include "language/current_blocks.hpp"
#include "models/swarm/agent.hpp"
#include "models/swarm/breeder.hpp"
#include "models/swarm/built_pieces.hpp"
#include "scene/scene_view.hpp"

namespace pleach {

class Swarm : public Grower {
 public:
  Swarm(size_t block, const Context& context);

  // Reads the agents' blocks again, after the timeline has changed one.
  void retune(const Context& context);
  void step(Perception& perception, const Context& context);

  // The agents leave, and what they built stays.
  void disband(const Context& context);

  // The grammars of the agents that a breeder reaches, each once.
  void addGenesInside(const BreederAct& act, std::vector<std::shared_ptr<const Genes>>& found) const;
  void breed(const BreederAct& act, std::span<const std::shared_ptr<const Genes>> mates,
             const Context& context);
  // `breeders` are all the design's so far, with null for those removed.
  void showTies(std::span<const Block* const> breeders, Shapes& shapes) const;

  size_t block() const { return block_; }

  void show(Shapes& shapes) const;
  Measure measure() const { return measure_; }
  void findNearest(ProbeSearch& search, const Reading& world) const;
  Explanation explain(uint32_t strand, Perception& perception, const Reading& world) const;
  void list(std::vector<AgentRecord>& records) const;
  void addTo(Digest& digest) const;
  size_t bytesApartFrom(const Swarm* other) const;

 private:
  // An agent that has run out of energy. One that is revived leaves its entry behind, dead.
  struct Resting {
    Agent agent;
    uint32_t instance, strand;
  };

  // A grammar, with its agents' blocks in the order of their types and then the swarm's.
  struct Lineage {
    std::shared_ptr<const Genes> genes;
    std::shared_ptr<const Grammar> grammar;
  };

  template <class Visit>
  void forEachResting(Visit visit) const {
    for (size_t i = 0; i < resting_.size(); ++i) {
      if (!resting_[i].agent.dead()) visit(resting_[i]);
    }
  }

  Vec3 placed(Vec3 local) const { return origin_ + Point(local); }
  uint32_t typeNumber(const CurrentBlocks& blocks, const std::string& name);
  uint32_t symbolOf(const std::string& name) const;
  void sow(const Block& swarm, const Grammar::Production& axiom, Growth& growth);
  bool perceive(Perception& perception, Growth& growth, std::span<const Percept>& percepts) const;
  void move(size_t index, const Percept& percept, const SceneView& scene, Growth& growth);
  void draw(size_t index, Growth& growth);
  void rewrite(size_t index, Growth& growth);
  void rest(size_t index, Growth& growth);
  void dropDead();
  void embody(Scene& scene);
  Instance pyramid(const Agent& agent) const;

  // stigmergy.cpp
  void prepareSensing();
  bool isAgent(const std::string& name) const;
  bool holds(const Condition& condition, size_t index, Growth& growth) const;
  void build(size_t index, Element element, Growth& growth);

  // breeder.cpp
  std::optional<uint16_t> addLineage(Genes genes, Growth& growth);
  void rouse(const BreederAct& act, Growth& growth);
  std::string lifted(const Agent& agent, const Design& design) const;

  uint16_t block_;
  Point origin_;
  Viewpoint viewpoint_;
  bool embodied_;
  std::vector<Body> laid_;  // Not yet in the scene. Empty between steps.
  Measure measure_;
  uint16_t lightOnAgent_ = 0;  // On the one being stepped.
  Random random_;
  std::vector<Traits> traits_;  // types_ of them for each lineage.
  size_t types_ = 0;
  std::vector<Lineage> lineages_;
  Digest bred_;  // Of all lineages but the first, which is the design's.
  BuiltPieces built_;
  bool sensesTrails_ = false;
  std::vector<Agent> agents_;
  std::vector<Trail> trails_;  // One for each of agents_.
  PagedArray<Resting> resting_;
  PagedArray<Trail> restingTrails_;
};

}  // namespace pleach
