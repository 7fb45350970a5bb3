#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "language/design.hpp"

namespace pleach {

// The design's blocks as the timeline has left them at some step. Copies are cheap.
class CurrentBlocks {
 public:
  // Before any event, even those of step 0.
  explicit CurrentBlocks(std::shared_ptr<const Design> design);

  // Applies the events up to and including `step`, and returns them. Time only runs forward.
  std::span<const Event> advanceTo(uint32_t step);

  // Carries on under a design that agrees with the present one on all events applied so far.
  void continueWith(std::shared_ptr<const Design> design);

  const Design& design() const { return *design_; }
  size_t size() const { return blocks_.size(); }

  // Null once the block is removed.
  const Block* operator[](size_t index) const { return blocks_[index].get(); }
  std::optional<size_t> find(std::string_view name) const;
  // Those of a kind that are present.
  std::vector<size_t> indicesOf(const Kind& kind) const;
  std::vector<const Block*> all(const Kind& kind) const;

 private:
  void share(size_t index);

  std::shared_ptr<const Design> design_;
  std::vector<std::shared_ptr<const Block>> blocks_;
  size_t nextEvent_ = 0;
};

}  // namespace pleach
