#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "base/vectors.hpp"

namespace pleach {

// A bounding volume hierarchy. It only narrows a search: it may offer too much, and in any order, so
// whoever asks tests each item exactly and breaks ties by number.
class BoxTree {
 public:
  BoxTree() = default;
  // Items are numbered as their boxes are. An empty box is never found.
  explicit BoxTree(std::span<const Bounds> boxes);

  size_t size() const { return items_.size(); }
  Bounds bounds() const { return nodes_.empty() ? Bounds() : nodes_[0]; }

  // Gives an item a new box. The tree keeps its shape, so it grows slower as items stray.
  void move(uint32_t item, const Bounds& box);

  // Calls visit(item) for each whose box overlaps this one.
  template <class Visit>
  void forEachIn(const Bounds& box, Visit visit) const {
    walk([&box](const Bounds& other) { return other.overlaps(box); }, Vec3(0), visit);
  }

  // Calls visit(item) for each whose box the ray passes within `slack` before it has gone `length`, the
  // nearer ones mostly first. `visit` may shorten `length`; below 0, that ends the search.
  template <class Visit>
  void forEachAlong(const Ray& ray, const float& length, float slack, Visit visit) const {
    Vec3 inverse;
    for (int axis = 0; axis < 3; ++axis)
      inverse[axis] = std::abs(ray.direction[axis]) > 1e-20F ? 1 / ray.direction[axis] : 1e20F;
    const Vec3 widening = glm::sign(inverse) * slack;
    const Vec3 late = ray.origin + widening;
    const Vec3 early = ray.origin - widening;
    const auto passes = [&](const Bounds& box) {
      float enter = 0;
      float leave = length;
      for (int axis = 0; axis < 3; ++axis) {
        enter =
            std::max(enter, ((inverse[axis] > 0 ? box.low : box.high)[axis] - late[axis]) * inverse[axis]);
        leave =
            std::min(leave, ((inverse[axis] > 0 ? box.high : box.low)[axis] - early[axis]) * inverse[axis]);
      }
      return enter <= leave * 1.0001F;
    };
    walk(passes, ray.direction, visit);
  }

 private:
  static constexpr uint32_t leafSize = 4;

  struct Item {
    Bounds box;
    uint32_t number;
  };

  // A node and its items. Node n has the children 2n + 1 and 2n + 2, each with half of them.
  struct Branch {
    uint32_t node, begin, end;

    bool isLeaf() const { return end - begin <= leafSize; }
    Branch first() const { return {2 * node + 1, begin, (begin + end) / 2}; }
    Branch second() const { return {2 * node + 2, (begin + end) / 2, end}; }
  };

  Branch root() const { return {0, 0, static_cast<uint32_t>(items_.size())}; }
  void split(Branch branch);

  template <class Test, class Visit>
  void walk(Test wanted, Vec3 direction, Visit& visit) const {
    std::array<Branch, 34> pending;
    size_t count = 0;
    if (!items_.empty()) pending[count++] = root();
    while (count > 0) {
      const Branch branch = pending[--count];
      if (!wanted(nodes_[branch.node])) continue;
      if (branch.isLeaf()) {
        for (uint32_t slot = branch.begin; slot < branch.end; ++slot) {
          if (wanted(items_[slot].box)) visit(items_[slot].number);
        }
        continue;
      }
      const bool backward = direction[axes_[branch.node]] < 0;
      pending[count++] = backward ? branch.first() : branch.second();
      pending[count++] = backward ? branch.second() : branch.first();
    }
  }

  std::vector<Item> items_;
  struct Home {
    uint32_t slot, leaf;
  };
  std::vector<Home> homes_;  // Of each item, in items_ and nodes_.
  std::vector<Bounds> nodes_;
  std::vector<uint8_t> axes_;  // Along which each node is split.
};

// How far rounding may have moved a position of this size.
inline float roundingAt(Vec3 position) {
  return 2e-6F * (std::abs(position.x) + std::abs(position.y) + std::abs(position.z));
}

// A box that is sure to hold `local` once that is moved by `origin`.
inline Bounds surelyAround(const Bounds& local, Point origin) {
  if (local.empty()) return local;
  const Vec3 offset(origin);
  const float slack = roundingAt(offset) + roundingAt(local.low) + roundingAt(local.high);
  return {local.low + offset - slack, local.high + offset + slack};
}

}  // namespace pleach
