#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

#include "growth/model.hpp"

namespace pleach {

// One block as it grows. A model's own type hides those of these that apply to it, and has besides:
//   Type(size_t block, const Context&);  // With copies: (Owner, Point offset, const Context&).
//   size_t block() const;
//   void addTo(Digest&) const;
//   size_t bytesApartFrom(const Type* other) const;  // `other` may be null.
struct Grower {
  void retune(const Context& /*context*/) {}
  // Its block has been removed.
  void disband(const Context& /*context*/) {}
  void show(Shapes& /*shapes*/) const {}
  void list(std::vector<AgentRecord>& /*records*/) const {}
  void findNearest(ProbeSearch& /*search*/, const Reading& /*world*/) const {}
  std::optional<Measure> measure() const { return {}; }
};

// A model that has a Member, which is a Grower, for each of its blocks. `Self` is the class derived from
// this.
template <class Self, class Member>
class Population : public Model {
 public:
  static std::unique_ptr<Model> create(const Design& /*design*/) { return std::make_unique<Self>(); }
  std::unique_ptr<Model> clone() const override {
    return std::make_unique<Self>(static_cast<const Self&>(*this));
  }

  // In the order of their blocks.
  const std::vector<Member>& members() const { return members_; }
  // Its first copy. Null if that block is not growing.
  const Member* memberOf(size_t block) const {
    const auto found = std::find_if(members_.begin(), members_.end(),
                                    [block](const Member& m) { return m.block() == block; });
    return found != members_.end() ? &*found : nullptr;
  }

  void retune(const Context& context) override {
    const auto removed = [&context](const Member& member) {
      return context.blocks[member.block()] == nullptr;
    };
    for (Member& member : members_) removed(member) ? member.disband(context) : member.retune(context);
    std::erase_if(members_, removed);
  }
  void start(size_t block, const Context& context) override {
    if constexpr (std::is_constructible_v<Member, Owner, Point, const Context&>) {
      const std::vector<Point> offsets = context.blocks[block]->copyOffsets();
      for (size_t copy = 0; copy < offsets.size(); ++copy)
        members_.push_back(Member({block, copy}, offsets[copy], context));
    } else {
      members_.push_back(Member(block, context));
    }
  }

  void show(Shapes& shapes) const override {
    for (const Member& member : members_) member.show(shapes);
  }
  void list(std::vector<AgentRecord>& records) const override {
    for (const Member& member : members_) member.list(records);
  }
  // A block with copies has their mean height and light, and their whole volume.
  void measure(std::vector<BlockMeasure>& measures) const override {
    float copies = 1;
    for (const Member& member : members_) {
      const std::optional<Measure> measure = member.measure();
      if (!measure) continue;
      if (measures.empty() || measures.back().block != member.block()) {
        measures.push_back({member.block(), *measure});
        copies = 1;
        continue;
      }
      Measure& all = measures.back().measure;
      ++copies;
      all = {glm::mix(all.height, measure->height, 1 / copies), all.volume + measure->volume,
             glm::mix(all.light, measure->light, 1 / copies)};
    }
  }
  void findNearest(ProbeSearch& search, const Reading& world) const override {
    for (const Member& member : members_) member.findNearest(search, world);
  }
  void addTo(Digest& digest) const override {
    for (const Member& member : members_) member.addTo(digest);
  }
  size_t bytesApartFrom(const Model& other) const override {
    const std::vector<Member>& theirs = static_cast<const Population&>(other).members_;
    size_t bytes = 0;
    for (size_t i = 0; i < members_.size(); ++i)
      bytes += members_[i].bytesApartFrom(i < theirs.size() ? &theirs[i] : nullptr);
    return bytes;
  }

 protected:
  std::vector<Member> members_;
};

}  // namespace pleach
