// Agents are sorted by cell. For each cell, those around it are copied into one short array, which
// each agent of the cell then scans four at a time, without a branch: first for the fours that hold
// someone in sight, which are under half, and then those for the sums.
#include "models/swarm/perception.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "base/limits.hpp"

namespace pleach {
namespace {

constexpr size_t positionColumns = 0;
constexpr size_t headingColumns = 3;
constexpr size_t mostNearby = limits::crowdSample + 32 * laneCount;
constexpr float outOfSight = 1e18F;
constexpr float touchingSquared = 1e-12F;

}  // namespace

// Whole lanes are read and written past the end.
void Perception::Columns::resize(size_t count) {
  for (std::vector<float>& column : values) column.resize(count + laneCount);
}

std::span<const Percept> Perception::perceive(std::span<const Eye> eyes, Growth& growth) {
  float sight = 0;
  float crowding = 0;
  for (const Neighbour& body : bodies) {
    sight = std::max(sight, eyes[body.type].sight);
    crowding = std::max(crowding, eyes[body.type].crowding);
  }
  percepts_.resize(positions.size());
  sorted_.resize(positions.size());
  sortedTypes_.resize(positions.size());
  nearby_.resize(mostNearby);
  sampled_ = false;
  if (!sweep(Pass::Everything, sight, eyes, growth)) return {};
  // A sample gives a fair middle and heading, but misses the few that are nearest.
  if (sampled_ && crowding > 0 && crowding < sight / 2 && !sweep(Pass::CrowdingOnly, crowding, eyes, growth))
    return {};
  return percepts_;
}

bool Perception::sweep(Pass pass, float reach, std::span<const Eye> eyes, Growth& growth) {
  grid_.sort(positions, reach);
  const std::span<const uint32_t> order = grid_.order();
  for (size_t slot = 0; slot < order.size(); ++slot) {
    const Neighbour body = bodies[order[slot]];
    sortedTypes_[slot] = body.type;
    for (int axis = 0; axis < 3; ++axis) {
      sorted_.values[positionColumns + axis][slot] = body.position[axis];
      sorted_.values[headingColumns + axis][slot] = body.heading[axis];
    }
  }
  pending_.clear();
  bool admitted = true;
  grid_.forEachCell([&](CellGrid::Run cell, const CellGrid::Surroundings& around) {
    admitted = admitted && growth.admitWork(uint64_t{cell.end - cell.begin} *
                                            std::min(around.points, limits::crowdSample));
    if (!admitted) return;
    const uint32_t candidates = gather(around, growth.step);
    for (uint32_t slot = cell.begin; slot < cell.end; ++slot) {
      const Eye& eye = eyes[sortedTypes_[slot]];
      pending_.push_back(eye.sight == 0           ? Percept()
                         : eye.cosHalfField <= -1 ? look<true>(slot, eye, candidates)
                                                  : look<false>(slot, eye, candidates));
    }
    if (pending_.size() >= 256 || cell.end == order.size())
      deliver(pass, order.first(cell.end).last(pending_.size()));
  });
  return admitted;
}

// Writes to scattered places wait for memory together when they come together.
void Perception::deliver(Pass pass, std::span<const uint32_t> agents) {
  for (size_t i = 0; i < agents.size(); ++i) {
    Percept& kept = percepts_[agents[i]];
    if (pass == Pass::Everything) {
      kept = pending_[i];
    } else {
      kept.away = pending_[i].away;
      kept.coincident = pending_[i].coincident;
    }
  }
  pending_.clear();
}

uint32_t Perception::gather(const CellGrid::Surroundings& around, uint32_t step) {
  const uint32_t every = (around.points + limits::crowdSample - 1) / limits::crowdSample;
  sampled_ = sampled_ || every > 1;
  std::array<const float*, 6> from{};
  std::array<float*, 6> to{};
  for (size_t c = 0; c < from.size(); ++c) {
    from[c] = sorted_.values[c].data();
    to[c] = nearby_.values[c].data();
  }
  const uint32_t skipped = step % every * laneCount;
  uint32_t count = 0;
  for (uint32_t r = 0; r < around.runCount; ++r) {
    const CellGrid::Run run = around.runs[r];
    for (uint32_t slot = run.begin + skipped; slot < run.end; slot += every * laneCount) {
      for (size_t c = 0; c < from.size(); ++c) storeLanes(to[c] + count, loadLanes(from[c] + slot));
      count += std::min(laneCount, run.end - slot);
    }
  }
  storeLanes(to[positionColumns] + count, splat(outOfSight));
  return count;
}

template <bool AllRound>
Percept Perception::look(uint32_t slot, const Eye& eye, uint32_t candidates) const {
  const Lanes3 self = splat(sorted_.get(positionColumns, slot));
  const Lanes3 ahead = splat(sorted_.get(headingColumns, slot));
  const Lanes sightSquared = splat(eye.sight * eye.sight);
  const Lanes crowdingSquared = splat(eye.crowding * eye.crowding);
  const Lanes cosSquared = splat(eye.cosHalfField * eye.cosHalfField);
  const Lanes reachSquared = splat(std::max(eye.sight * eye.sight, touchingSquared));
  std::array<uint32_t, mostNearby / laneCount> fours;
  uint32_t count = 0;
  for (uint32_t i = 0; i < candidates; i += laneCount) {
    const Lanes3 offset = nearby_.load(positionColumns, i) - self;
    fours[count] = i;
    count += anyOf(dot(offset, offset) < reachSquared) ? 1 : 0;
  }

  Lanes3 toward, heading, crowd;
  LaneMask seenCount{}, touchingCount{};
  for (const uint32_t i : std::span(fours.data(), count)) {
    const Lanes3 offset = nearby_.load(positionColumns, i) - self;
    const Lanes squared = dot(offset, offset);
    const LaneMask touching = squared < splat(touchingSquared);
    LaneMask seen = (squared < sightSquared) & ~touching;
    if constexpr (!AllRound) {
      const Lanes along = dot(offset, ahead);
      const LaneMask inFront = along > splat(0);
      const LaneMask nearAxis = along * along > squared * cosSquared;
      seen &= eye.cosHalfField >= 0 ? inFront & nearAxis : inFront | ~nearAxis;
    }
    toward += where(seen, offset);
    heading += where(seen, nearby_.load(headingColumns, i));
    crowd += offset * where(seen & (squared < crowdingSquared), splat(1) / squared);
    seenCount -= seen;
    touchingCount -= touching;
  }
  return {total(toward), total(heading), -total(crowd), static_cast<uint16_t>(total(seenCount)),
          static_cast<uint16_t>(std::max(total(touchingCount) - 1, 0))};
}

}  // namespace pleach
