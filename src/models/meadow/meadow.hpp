// An ecosystem and its gardeners (Beneš, Córdoba and Soto 2003). Positions are relative to the meadow's `at`.
#pragma once

#include <bitset>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "growth/explanation.hpp"
#include "growth/population.hpp"
#include "models/meadow/census.hpp"
#include "models/meadow/crew.hpp"

namespace pleach {

// A meadow's plant as exports and the package list it.
struct PlantRecord {
  uint16_t owner;    // The index of a block.
  uint16_t species;  // An index into the design's flora.
  Vec3 position;
  float radius;
};

class SpeciesMeshes;

class Meadow : public Grower {
 public:
  Meadow(size_t block, const Context& context);

  // Takes up the timeline's changes, and those of its events that concern it.
  void follow(std::span<const Event> events, const Context& context);

  void step(const Context& context);
  void disband(const Context& context);

  size_t block() const { return block_; }

  const Field& field() const { return field_; }
  const std::vector<Crew>& crews() const { return crews_; }
  void showGround(const Reading& world, Shapes& shapes) const;
  void list(std::vector<AgentRecord>& records) const;
  void list(std::vector<PlantRecord>& records) const;
  void findNearest(ProbeSearch& search, const Reading& world) const;
  Explanation explain(uint32_t strand) const;
  void addTo(Digest& digest) const;
  size_t bytesApartFrom(const Meadow* other) const;

 private:
  Vec3 placed(Vec2 at) const { return origin_ + Point(at.x, 0, at.y); }
  bool tended() const;
  // Half a day, or a while of the gardeners' work, during which the meadow's time stands still.
  void passAWhile(const Context& context);
  void sow(const CurrentBlocks& blocks, const Symbol& sowing, bool established, Growth& growth);
  void seedAndSuffer(Growth& growth);
  void embody(Scene& scene) const;
  void survey(const Context& context);
  void settle(Growth& growth);
  void count(Growth& growth);

  uint16_t block_;
  uint32_t sown_ = 0;  // A step.
  Point origin_;
  Random random_;
  bool checksAll_;
  Field field_;
  std::vector<Crew> crews_;
  size_t blocksSeen_ = 0;
  uint32_t counted_ = 0;  // Its plants, as the limit knows them.
  std::bitset<256> everSeen_;
  uint32_t headcounts_ = 0;
  std::optional<uint32_t> countedAt_;      // The step of the last.
  std::shared_ptr<SpeciesMeshes> meshes_;  // Meshes, made when first shown.
};

}  // namespace pleach
