// What each agent of a swarm perceives of the others.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "base/cell_grid.hpp"
#include "base/lanes.hpp"
#include "base/limits.hpp"
#include "growth/growth.hpp"

namespace pleach {

struct Eye {
  float sight = 0;  // 0 for an agent with no use for its neighbours.
  float crowding = 0;
  float cosHalfField = -1;
};

// The directions of sums over the neighbours in view, or zero where a sum has none.
struct Percept {
  Vec3 toward{0};   // Their offsets.
  Vec3 heading{0};  // Their headings.
  Vec3 away{0};     // Away from each that crowds it, by the inverse of the distance.
  uint16_t neighbours = 0;
  uint16_t coincident = 0;  // Others at its very position, in no direction and so in no sum.
};

// Holds only scratch space, so one can serve every swarm of a thread.
class Perception {
 public:
  // Together, because sorting fetches them from all over memory.
  struct alignas(32) Neighbour {
    Vec3 position, heading;
    uint16_t type;  // An index into `eyes`.
  };

  // The caller fills these with one entry for each agent. Headings are unit vectors.
  std::vector<Vec3> positions;
  std::vector<Neighbour> bodies;

  // Empty if that takes more work than `growth` admits. In a crowd past limits::crowdSample, the
  // sums are over a sample that changes with the step.
  std::span<const Percept> perceive(std::span<const Eye> eyes, Growth& growth);

 private:
  static constexpr size_t columnCount = 6;

  // Positions and headings, a coordinate at a time.
  struct Columns {
    std::vector<float> values;
    size_t length = 0;

    void resize(size_t count);
    Vec3 get(size_t first, size_t at) const {
      const float* x = &values[first * length + at];
      return {x[0], x[length], x[2 * length]};
    }
    void set(size_t first, size_t at, Vec3 value) {
      for (int axis = 0; axis < 3; ++axis) values[(first + axis) * length + at] = value[axis];
    }
  };
  // The same, for those round one cell. They lie at fixed distances, so one register finds them all.
  struct Nearby {
    static constexpr size_t most = limits::crowdSample + 34 * laneCount;

    alignas(64) std::array<float, columnCount * most> values;

    // `at` is a place in the first column.
    static Lanes3 load(const float* at, size_t first) {
      return {loadLanes(at + first * most), loadLanes(at + (first + 1) * most),
              loadLanes(at + (first + 2) * most)};
    }
  };
  enum class Pass : uint8_t { Everything, CrowdingOnly };

  bool sweep(Pass pass, float reach, std::span<const Eye> eyes, Growth& growth);
  void deliver(Pass pass, std::span<const uint32_t> agents);
  uint32_t gather(const CellGrid::Surroundings& around, uint32_t step);
  template <bool AllRound>
  void look(uint32_t slot, const Eye& eye, uint32_t candidates, Percept& into) const;

  CellGrid grid_;
  Columns sorted_;
  std::vector<Nearby> nearby_;  // One, once it is needed.
  std::vector<uint16_t> sortedTypes_;
  std::vector<Percept> percepts_, pending_;
  bool sampled_ = false;
};

}  // namespace pleach
