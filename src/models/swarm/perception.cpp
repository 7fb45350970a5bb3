// Agents are sorted by cell. For each cell, those around it are copied into one short array, which
// each agent of the cell then scans four at a time, without a branch: first for the fours that hold
// someone in sight, which are under half, and then those for the sums. A neighbour's place in that
// array decides its lane, and so the rounding of the sums, on which stored designs depend.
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
constexpr float outOfSight = 1e18F;
constexpr float touchingSquared = 1e-12F;

// The total of each, as (first + second) + (third + fourth). The last comes twice.
Lanes totals(Lanes a, Lanes b, Lanes c) {
  const auto pairs = [](Lanes first, Lanes second) {
    return Lanes{first[0], first[2], second[0], second[2]} + Lanes{first[1], first[3], second[1], second[3]};
  };
  return pairs(pairs(a, b), pairs(c, c));
}

}  // namespace

// Whole lanes are read and written past the end.
void Perception::Columns::resize(size_t count) {
  length = count + laneCount;
  values.resize(columnCount * length);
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
  nearby_.resize(1);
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
    sorted_.set(positionColumns, slot, body.position);
    sorted_.set(headingColumns, slot, body.heading);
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
      Percept& percept = pending_.emplace_back();
      if (eye.sight != 0)
        eye.cosHalfField <= -1 ? look<true>(slot, eye, candidates, percept)
                               : look<false>(slot, eye, candidates, percept);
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
  const float* const from = sorted_.values.data();
  float* const first = nearby_[0].values.data();
  float* to = first;
  const uint32_t stride = every * laneCount, skipped = step % every * laneCount;
  const size_t length = sorted_.length;
  for (const CellGrid::Run run : std::span(around.runs).first(around.runCount)) {
    uint32_t slot = run.begin + skipped;
    for (; slot < run.end; slot += stride, to += laneCount) {
      for (size_t c = 0; c < columnCount; ++c)
        storeLanes(to + c * Nearby::most, loadLanes(from + c * length + slot));
    }
    // The last four may have passed the run's end.
    to -= std::max(slot + laneCount, run.end + stride) - (run.end + stride);
  }
  for (float* past : {to, to + laneCount}) storeLanes(past, splat(outOfSight));
  return static_cast<uint32_t>(to - first);
}

template <bool AllRound>
void Perception::look(uint32_t slot, const Eye& eye, uint32_t candidates, Percept& into) const {
  const Lanes3 self = splat(sorted_.get(positionColumns, slot));
  const Lanes3 ahead = splat(sorted_.get(headingColumns, slot));
  const Lanes crowdingSquared = splat(eye.crowding * eye.crowding);
  const Lanes cosSquared = splat(eye.cosHalfField * eye.cosHalfField);
  const Lanes reachSquared = splat(std::max(eye.sight * eye.sight, touchingSquared));
  struct Four {
    Lanes squared;
    const float* at;
  };
  std::array<Four, Nearby::most / laneCount> fours;
  Four* last = fours.data();
  const auto note = [&](const float* at) {
    const Lanes3 offset = Nearby::load(at, positionColumns) - self;
    const Lanes squared = dot(offset, offset);
    last->squared = squared;
    last->at = at;
    last += (bitsOf(squared < reachSquared) + 15) / 16;  // As anyOf(), in fewer instructions.
  };
  for (const float *at = nearby_[0].values.data(), *end = at + candidates; at < end; at += 2 * laneCount) {
    note(at);
    note(at + laneCount);
  }

  const LaneRange inSight(splat(touchingSquared), reachSquared);
  Lanes3 toward, heading, crowd;
  LaneMask counts{};  // Negative: of those seen, and above those of those that touch.
  for (const Four* four = fours.data(); four != last; ++four) {
    const Lanes3 offset = Nearby::load(four->at, positionColumns) - self;
    const Lanes squared = four->squared;
    LaneMask seen = inSight.holds(squared);
    if constexpr (!AllRound) {
      const Lanes along = dot(offset, ahead);
      const LaneMask inFront = along > splat(0);
      const LaneMask nearAxis = along * along > squared * cosSquared;
      seen &= eye.cosHalfField >= 0 ? inFront & nearAxis : inFront | ~nearAxis;
    }
    toward += where(seen, offset);
    heading += where(seen, Nearby::load(four->at, headingColumns));
    crowd += offset * where(seen, where(squared < crowdingSquared, splat(1) / squared));
    counts += (squared < splat(touchingSquared)) * 0x10000 + seen;
  }
  const Lanes3 ways =
      unitEach(Lanes3{totals(toward.x, heading.x, crowd.x), totals(toward.y, heading.y, crowd.y),
                      totals(toward.z, heading.z, crowd.z)} *
               Lanes{1, 1, -1, 0});
  const int32_t count = -total(counts);
  into = {ways[0], ways[1], ways[2], static_cast<uint16_t>(count),
          static_cast<uint16_t>(std::max((count >> 16) - 1, 0))};
}

}  // namespace pleach
