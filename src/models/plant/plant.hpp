// A plant is a swarm grammar whose agents are tips. In a step each tip senses, turns, extends its
// node and may branch; then the body matures. Positions, the scene's included, are relative to the
// plant's foot, so that moving a scene changes no result.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "growth/explanation.hpp"
#include "growth/grammar.hpp"
#include "growth/population.hpp"
#include "language/current_blocks.hpp"
#include "models/plant/skeleton.hpp"
#include "models/plant/tip.hpp"

namespace pleach {

// A plant's first tip.
struct Leader {
  Vec3 position, heading;
  uint32_t strand;
};

class Plant : public Grower {
 public:
  // One copy of a block, which stands at `offset` from the first.
  Plant(Owner owner, Point offset, const Context& context);

  void retune(const Context& context) { traits_ = PlantTraits(*context.blocks[block_]); }
  void step(const Canopy& canopy, const Context& context);

  // To its nearest wood. Infinite if it has none.
  float distanceTo(Point point) const;
  // Cuts the wood nearest to the point. If that takes growing or spent tips, buds below it wake.
  void prune(Point point, const Context& context);
  // It is pulled up, and leaves nothing.
  void disband(const Context& context);

  size_t block() const { return block_; }
  Point origin() const { return skeleton_.origin(); }
  std::optional<Leader> leader() const {
    if (tips_.empty() || tips_[0].order != 0) return {};
    return Leader{skeleton_.placed(skeleton_.endOf(tips_[0].node)), tips_[0].heading, tips_[0].strand};
  }
  Crown crown() const { return {block_, origin(), &skeleton_.foliage()}; }
  Measure measure() const { return {skeleton_.height(), skeleton_.volume(), light_}; }
  void show(Shapes& shapes) const;
  void list(std::vector<AgentRecord>& records) const;
  void findNearest(ProbeSearch& search) const;
  bool hasTip(uint32_t strand) const;
  Explanation explain(uint32_t strand, const Canopy& canopy, const Reading& world) const;
  void addTo(Digest& digest) const;
  size_t bytesApartFrom(const Plant* other) const;

 private:
  uint32_t lifeOf(const Tip& tip) const { return tip.life != 0 ? tip.life : traits_.life; }
  Asker askerOf(const Tip& tip, const Canopy& canopy) const {
    return {tip.strand, traits_.estimatesShade ? &canopy : nullptr};
  }
  void embody(const Context& context);
  Vec3 aroundStem(Tip& tip);

  // Returns whether the tip lives on.
  bool grow(Tip& tip, const SceneView& scene, const Canopy& canopy, Growth& growth);
  bool lengthen(Tip& tip, Vec3 move, const TipUrges& urges, const SceneView& scene, Growth& growth);
  void leaf(Tip& tip, const TipUrges& urges, Growth& growth);
  bool branch(Tip& tip, Growth& growth);
  void bear(Tip& parent, TipKind kind, float angle, Growth& growth);
  void wakeBuds(int32_t stump, uint16_t order, Growth& growth);

  uint16_t block_;
  uint32_t sown_;  // A step.
  PlantTraits traits_;
  Viewpoint viewpoint_;
  Random random_;
  std::shared_ptr<const Grammar> grammar_;
  Skeleton skeleton_;
  std::vector<Tip> tips_, born_;  // born_ is empty between steps.
  float light_ = 0;
};

}  // namespace pleach
