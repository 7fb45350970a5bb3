// Agents that advance side by side and braid their threads. The Weave says where each is in the
// cross-section, and the Course where that goes. Positions are relative to the braid's `at`.
#pragma once

#include "language/current_blocks.hpp"
#include "models/braid/course.hpp"
#include "models/braid/weave.hpp"
#include "growth/explanation.hpp"
#include "growth/growth.hpp"

namespace pleach {

struct BraidReport {
  uint16_t block;
  std::vector<float> threadLengths;  // In the order of their strands.
  uint32_t crossings;
  float alternating;  // The share of a thread's successive crossings that do.
};

class Braid {
 public:
  Braid(const CurrentBlocks& blocks, size_t block, Growth& growth);

  void retune(const CurrentBlocks& blocks);
  void step(const Stage& stage, Growth& growth);
  // Takes out the agent whose thread ends nearest to the point.
  void prune(Point point, Growth& growth);
  // The agents leave, and what they braided stays.
  void disband(Growth& growth) { growth.releaseAgents(weave_.agents.size()); }

  // What is braided so far, as props relative to another origin.
  void addSolids(std::vector<Solid>& solids, Point origin) const;
  BraidReport report() const;

  size_t block() const { return block_; }
  Point origin() const { return origin_; }
  Measure measure() const { return measure_; }
  void show(Shapes& shapes) const;
  void list(std::vector<AgentRecord>& records) const;
  void findNearest(ProbeSearch& search) const;
  Explanation explain(uint32_t strand, const CurrentBlocks& blocks) const;
  void addTo(Digest& digest) const;
  size_t bytesApartFrom(const Braid* /*other*/) const {
    return sizeof(Braid) + (solids_.size() + weave_.agents.size()) * sizeof(Solid);
  }

 private:
  Vec3 placed(Vec3 local) const { return origin_ + Point(local); }
  Vec3 endOf(const Braider& agent, const Front& front) const {
    return front.position + front.frame * weave_.positionOf(agent) * (2 * radius_);
  }
  void remove(size_t index, Growth& growth);
  bool advance(const Course& course, Vec2 bend, float length, Growth& growth);
  void laySolid();

  uint16_t block_;
  Point origin_;
  Random random_;
  float radius_, speed_ = 0, noise_ = 0;
  uint32_t wantedThreads_ = 0;
  std::array<Color, 2> colors_{};
  Vec3 toward_;
  std::vector<Volume> volumes_;
  bool confined_ = false;  // It started in a volume.

  Weave weave_;
  std::vector<Braider> removed_;
  Front front_, solidFrom_;
  Course::Choice choice_{};
  bool finished_ = false;
  std::vector<Solid> solids_;
  Measure measure_;
};

}  // namespace pleach
