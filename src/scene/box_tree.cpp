#include "scene/box_tree.hpp"

#include <cstddef>

#include "base/assert.hpp"

namespace pleach {

BoxTree::BoxTree(std::span<const Bounds> boxes) : homes_(boxes.size()) {
  if (boxes.empty()) return;
  items_.reserve(boxes.size());
  for (uint32_t i = 0; i < boxes.size(); ++i) items_.push_back({boxes[i], i});
  size_t leaves = 1;
  while (leaves * leafSize < boxes.size()) leaves *= 2;
  nodes_.resize(2 * leaves - 1);
  axes_.resize(nodes_.size());
  split(root());
}

// At the median, across the longest side. Empty boxes gather at one end.
void BoxTree::split(Branch branch) {
  PLEACH_ASSERT(branch.node < nodes_.size());
  Bounds& box = nodes_[branch.node];
  for (uint32_t slot = branch.begin; slot < branch.end; ++slot) box.include(items_[slot].box);
  if (branch.isLeaf()) {
    for (uint32_t slot = branch.begin; slot < branch.end; ++slot)
      homes_[items_[slot].number] = {slot, branch.node};
    return;
  }
  const Vec3 size = box.size();
  const int axis = size.x >= size.y && size.x >= size.z ? 0 : size.y >= size.z ? 1 : 2;
  axes_[branch.node] = static_cast<uint8_t>(axis);
  const auto middle = [axis](const Item& item) {
    return item.box.empty() ? infinity : item.box.low[axis] + item.box.high[axis];
  };
  std::nth_element(items_.begin() + branch.begin, items_.begin() + branch.second().begin,
                   items_.begin() + branch.end,
                   [&](const Item& a, const Item& b) { return middle(a) < middle(b); });
  split(branch.first());
  split(branch.second());
}

void BoxTree::move(uint32_t item, const Bounds& box) {
  PLEACH_ASSERT(item < homes_.size());
  items_[homes_[item].slot].box = box;
  for (uint32_t node = homes_[item].leaf; !nodes_[node].holds(box); node = (node - 1) / 2) {
    nodes_[node].include(box);
    if (node == 0) return;
  }
}

}  // namespace pleach
