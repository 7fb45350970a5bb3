#include "scene/body_set.hpp"

#include <algorithm>

namespace pleach {

void BodySet::clear() {
  pending_.clear();
  count_ = 0;
  cleared_ = true;
}

bool BodySet::commit() {
  constexpr size_t mostRoomKept = 1 << 16;
  const Bounds before = bounds_;
  if (std::exchange(cleared_, false)) {
    bodies_ = {};
    bounds_ = {};
    index_.clear();
  }
  while (bodies_.size() < count_) bodies_.push({});
  for (const auto& [number, body] : pending_) {
    bodies_.edit(number) = body;
    bounds_.include(body.bounds());
    if (number < index_.covered) index_.moved.push_back(number);
  }
  pending_.clear();
  if (pending_.capacity() > mostRoomKept) pending_.shrink_to_fit();
  if (index_.moved.size() > 2 * bodies_.size()) index_.clear();
  return bounds_.low != before.low || bounds_.high != before.high;
}

void BodySet::catchUp() const {
  constexpr uint32_t ratio = 4;
  std::vector<Run>& runs = index_.runs;
  const auto size = static_cast<uint32_t>(bodies_.size());
  uint32_t first = std::exchange(index_.covered, size);
  for (; !runs.empty() && runs.back().tree.size() < ratio * (size - first); runs.pop_back())
    first = runs.back().first;

  for (const uint32_t number : index_.moved) {
    if (number >= first) continue;
    Run& run =
        *std::find_if(runs.rbegin(), runs.rend(), [number](const Run& r) { return r.first <= number; });
    run.tree.move(number - run.first, bodies_[number].bounds());
  }
  index_.moved.clear();
  if (first == size) return;
  std::vector<Bounds> boxes;
  boxes.reserve(size - first);
  for (uint32_t number = first; number < size; ++number) boxes.push_back(bodies_[number].bounds());
  runs.push_back({first, BoxTree(boxes)});
}

}  // namespace pleach
