#include "language/current_blocks.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>

namespace pleach {

CurrentBlocks::CurrentBlocks(std::shared_ptr<const Design> design) : design_(std::move(design)) {
  for (size_t i = 0; i < design_->initialBlocks; ++i) share(i);
}

// A copy, so that no block keeps an outdated design alive.
void CurrentBlocks::share(size_t index) {
  blocks_.push_back(std::make_shared<const Block>(design_->blocks[index]));
}

std::span<const Event> CurrentBlocks::advanceTo(uint32_t step) {
  const std::span<const Event> events(design_->events);
  const size_t first = nextEvent_;
  for (; nextEvent_ < events.size() && events[nextEvent_].step <= step; ++nextEvent_) {
    const Event& event = events[nextEvent_];
    if (event.action == Event::Action::Add) {
      share(event.block);
    } else if (event.action == Event::Action::Remove) {
      blocks_[event.block] = nullptr;
    } else if (event.action == Event::Action::Set) {
      auto changed = std::make_shared<Block>(*blocks_[event.block]);
      changed->values[event.property] = event.value;
      blocks_[event.block] = std::move(changed);
    }
  }
  return events.subspan(first, nextEvent_ - first);
}

void CurrentBlocks::continueWith(std::shared_ptr<const Design> design) { design_ = std::move(design); }

std::optional<size_t> CurrentBlocks::find(std::string_view name) const {
  for (size_t i = 0; i < blocks_.size(); ++i) {
    if (blocks_[i] && blocks_[i]->name == name) return i;
  }
  return {};
}

std::vector<size_t> CurrentBlocks::indicesOf(const Kind& kind) const {
  std::vector<size_t> indices;
  for (size_t i = 0; i < blocks_.size(); ++i) {
    if (blocks_[i] && blocks_[i]->is(kind)) indices.push_back(i);
  }
  return indices;
}

std::vector<const Block*> CurrentBlocks::all(const Kind& kind) const {
  std::vector<const Block*> found;
  for (const size_t i : indicesOf(kind)) found.push_back(blocks_[i].get());
  return found;
}

}  // namespace pleach
