#include "render/tube_builder.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <glm/packing.hpp>
#include <utility>

namespace pleach {
namespace {

constexpr uint32_t idleUpdates = 40;
constexpr float cosSmoothTurn = 0.5F;
constexpr float cosRingTilt = 0.8F;

Vec3 directionOf(const Segment& segment) { return unit(segment.to - segment.from, up); }

Quat turned(Quat frame, Vec3 direction) {
  return glm::normalize(rotationBetween(frame * up, direction) * frame);
}

bool carriesOn(const Segment& parent, const Segment& child) {
  return child.from == parent.to && child.sides == parent.sides &&
         std::abs(child.fromRadius - parent.radius) <= 0.35F * parent.radius;
}

bool alike(Color a, Color b) {
  for (int shift = 0; shift < 24 && a != b; shift += 8) {
    if (std::abs(static_cast<int>(a >> shift & 255) - static_cast<int>(b >> shift & 255)) > 24) return false;
  }
  return true;
}

// An n-gon strays from its circle by about r (pi / n)^2 / 2.
uint32_t roundSides(float radius, float tolerance) {
  const float squared = 4.93F * radius / tolerance;
  return squared < 14 ? 3 : squared < 50 ? 6 : squared < 200 ? 12 : squared < 800 ? 24 : 48;
}

}  // namespace

void TubeBuilder::update(const std::deque<Segment>& segments, size_t most) {
  segments_ = &segments;
  if (runAt_.empty() && segments.size() > most && !lookAhead(4 * most)) return;
  for (TubeBatch& batch : batches_) {
    batch.tubes.resize(batch.settled);
    batch.uploaded = std::min(batch.uploaded, batch.settled);
  }
  const auto stillSupple = [this](uint32_t index) {
    const Wood state = segmentAt(index).state;
    if (state == Wood::Settled) take(index);
    if (state == Wood::Settled && index < continued_.size() && !continued_[index]) finishRunAt(index);
    if (state == Wood::Cut) runAt_[index] = noRun;
    return state == Wood::Supple;
  };
  std::erase_if(supple_, [&](uint32_t index) { return !stillSupple(index); });
  const size_t first = runAt_.size();
  runAt_.resize(first + std::min(most, segments.size() - first), waiting);
  along_.resize(runAt_.size());
  for (auto index = static_cast<uint32_t>(first); index < runAt_.size(); ++index) {
    if (stillSupple(index)) supple_.push_back(index);
  }
  if (runAt_.size() > first && ++updates_ % 8 == 0) retireIdleRuns();
  for (TubeBatch& batch : batches_) batch.settled = batch.tubes.size();
  if (runAt_.size() == segments.size()) addProvisional();
}

bool TubeBuilder::lookAhead(size_t most) {
  const size_t first = continued_.size();
  continued_.resize(std::min(first + most, segments_->size()));
  for (size_t i = first; i < continued_.size(); ++i) {
    const Segment& segment = segmentAt(i);
    if (segment.state != Wood::Cut && segment.parent >= 0 && carriesOn(segmentAt(segment.parent), segment))
      continued_[segment.parent] = true;
  }
  return continued_.size() == segments_->size();
}

void TubeBuilder::finishRunAt(uint32_t index) {
  Run& run = runs_[runAt_[index]];
  close(run, nullptr);
  run = runs_.back();
  runAt_[run.last] = runAt_[index];
  runAt_[index] = noRun;
  runs_.pop_back();
}

float TubeBuilder::toleranceAt(Vec3 point) {
  const float distance = glm::distance(point, eye_);
  nearest_ = std::min(nearest_, distance);
  return std::max(distance * errorAngle_, 1e-9F);
}

void TubeBuilder::take(uint32_t index) {
  const Segment& segment = segmentAt(index);
  const double length = glm::distance(glm::dvec3(segment.from), glm::dvec3(segment.to));
  const int32_t found = segment.parent >= 0 ? runAt_[segment.parent] : noRun;
  const float along = segment.parent >= 0 ? along_[segment.parent] : 0;
  along_[index] =
      along + static_cast<float>(length) / BarkFit(dress_[segment.owner], segment.radius).tileLength;
  if (found < 0 || !carriesOn(segmentAt(segment.parent), segment)) {
    runAt_[index] = static_cast<int32_t>(runs_.size());
    runs_.push_back({ringAt(segment.from, segment.fromRadius, along, segment), length,
                     toleranceAt(segment.to), index, updates_, false,
                     Swelling(dress_[segment.owner], segment,
                              segment.parent >= 0 ? &segmentAt(segment.parent) : nullptr)});
    return;
  }
  Run& run = runs_[found];
  runAt_[segment.parent] = noRun;
  runAt_[index] = found;
  if (absorbs(run, segment, run.length + length)) {
    run.length += length;
    run.last = index;
    run.extendedAt = updates_;
  } else {
    run = {close(run, &segment),
           length,
           toleranceAt(segment.to),
           index,
           updates_,
           true,
           run.swelling,
           run.travelled + static_cast<float>(run.length)};
  }
}

TubeBuilder::Ring TubeBuilder::ringAt(Vec3 centre, float radius, float along, const Segment& segment) const {
  const Look& look = dress_[segment.owner];
  const BarkFit fit(look, radius);
  const bool natural = colouring_.by == Colouring::By::Nature;
  const Color bark = toColor({fit.doublings / 8, fit.maturity, 0, 0}) |
                     static_cast<uint32_t>(15 * fit.sway) << 16 | static_cast<uint32_t>(look.kindred) << 24;
  return {centre,
          radius,
          Quat(1, 0, 0, 0),
          natural ? colorOfWood(look, segment.color, radius) : colouring_.of(segment),
          0,
          along,
          bark};
}

// A path of length L with chord c stays inside an ellipse whose half width is sqrt(L^2 - c^2) / 2.
// A tube is also short beside its distance from the eye, so that one tolerance holds all along it.
bool TubeBuilder::absorbs(const Run& run, const Segment& next, double length) const {
  const glm::dvec3 chord = glm::dvec3(next.to) - glm::dvec3(run.start.centre);
  const double tolerance = run.tolerance;
  return length * length - glm::dot(chord, chord) <= 4 * tolerance * tolerance &&
         length * errorAngle_ < tolerance / 4 &&
         alike(run.start.color, colouring_.by == Colouring::By::Nature
                                    ? colorOfWood(dress_[next.owner], next.color, next.radius)
                                    : colouring_.of(next)) &&
         std::abs(next.radius - run.start.radius) <= std::max(0.2F * run.start.radius, 2 * run.tolerance);
}

// Emits the run's tube, and returns its last ring. With no next segment, the strand ends here.
TubeBuilder::Ring TubeBuilder::close(const Run& run, const Segment* next) {
  const Segment& last = segmentAt(run.last);
  const Vec3 along = unit(last.to - run.start.centre, directionOf(last));
  Ring start = run.start;
  const bool unseen = (next == nullptr && !run.joined && run.length + start.radius < 2 * run.tolerance) ||
                      start.radius + last.radius == 0;
  if (unseen) return start;
  if (!run.joined || glm::dot(start.frame * up, along) < cosRingTilt) {
    if (run.joined) dome(swollen(run, start, start, 0), 1, run.tolerance, last.sides);
    start.frame = turned(start.frame, along);
    dome(swollen(run, start, start, 0), -1, run.tolerance, last.sides);
  }
  Vec3 tangent = along;
  if (next != nullptr && glm::dot(along, directionOf(*next)) > cosSmoothTurn) {
    const Vec3 local = unit(directionOf(last) + directionOf(*next));
    tangent = glm::dot(local, along) > 0.95F ? local : unit(along + directionOf(*next));
  }
  Ring end = ringAt(last.to, last.radius, along_[run.last], last);
  end.frame = turned(start.frame, tangent);
  emitSwollen(run, start, end, last.sides);
  if (next == nullptr) dome(swollen(run, start, end, 1), 1, run.tolerance, last.sides);
  return end;
}

bool TubeBuilder::swells(const Run& run) {
  return run.swelling.most > 3 * run.tolerance && run.travelled < run.swelling.reach;
}

TubeBuilder::Ring TubeBuilder::swollen(const Run& run, const Ring& from, const Ring& to, float share) {
  Ring ring = share < 0.5F ? from : to;
  if (share > 0 && share < 1)
    ring = {glm::mix(from.centre, to.centre, share),
            glm::mix(from.radius, to.radius, share),
            glm::normalize(from.frame * (1 - share) + to.frame * share),
            blend(from.color, to.color, share),
            0,
            glm::mix(from.along, to.along, share),
            ring.bark};
  if (!swells(run)) return ring;
  const Swelling& swelling = run.swelling;
  const float distance = run.travelled + share * static_cast<float>(run.length),
              added = swelling.at(distance);
  ring.radius += added;
  ring.latitude = std::min(0.6F * swelling.slopeAt(distance), 0.6F);
  ring.bark |= swelling.rooted ? static_cast<uint32_t>(15 * added / swelling.most) << 20 : 0;
  return ring;
}

// In a few bands, as far as the swelling reaches.
void TubeBuilder::emitSwollen(const Run& run, const Ring& from, const Ring& to, uint8_t sides) {
  const float thickest = std::max(from.radius, to.radius);
  if (!swells(run)) return emit(from, to, run.tolerance, sides, thickest);
  const auto length = static_cast<float>(run.length);
  const float stride = run.swelling.reach / (run.swelling.most < 12 * run.tolerance ? 2 : 5) / length;
  float share = 0;
  while (share < 1) {
    const bool within =
        run.travelled + share * length < 0.999F * run.swelling.reach && share + 1.2F * stride < 1;
    const float next = within ? share + stride : 1;
    emit(swollen(run, from, to, share), swollen(run, from, to, next), run.tolerance, sides, thickest);
    share = next;
  }
}

// Closes a ring on the side that `direction`, 1 or -1, points to.
void TubeBuilder::dome(const Ring& rim, float direction, float tolerance, uint8_t sides) {
  const float size = rim.radius / tolerance;
  const int bands = size < 2.5F ? 0 : size < 10 ? 1 : size < 40 ? 2 : size < 160 ? 4 : 12;
  const Vec3 axis = rim.frame * up * (direction * rim.radius);
  Ring inner = rim;
  for (int band = 1; band <= bands; ++band) {
    const float latitude = static_cast<float>(band) / static_cast<float>(bands);
    const float rise = std::sin(latitude * static_cast<float>(math::pi / 2));
    const Ring outer{rim.centre + axis * rise, rim.radius * std::sqrt(1 - rise * rise), rim.frame, rim.color,
                     latitude * direction,     rim.along + direction * latitude * 0.1F, rim.bark};
    emit(inner, outer, tolerance, sides, rim.radius);
    inner = outer;
  }
}

void TubeBuilder::emit(const Ring& from, const Ring& to, float tolerance, uint8_t sides, float radius) {
  if (radius * errorAngle_ < thinnestAngle_ * tolerance &&
      static_cast<Kindred>(from.bark >> 24) >= Kindred::Plain)
    return;
  const uint32_t round = roundSides(radius, tolerance);
  const bool faceted = sides != 0 && (round > 3 || sides == 3);
  const auto frame = [](const Ring& ring) {
    return glm::packSnorm4x8(Vec4(ring.frame.x, ring.frame.y, ring.frame.z, ring.frame.w));
  };
  const auto color = [faceted](const Ring& ring) {
    const auto latitude = static_cast<uint32_t>(std::lround(ring.latitude * 63) + 63);
    return (ring.color & 0xffffff) | latitude << 25 | (faceted ? 1U << 24 : 0);
  };
  const auto batch = std::lower_bound(batchSides.begin(), batchSides.end() - 1, faceted ? sides : round) -
                     batchSides.begin();
  batches_[batch].tubes.push_back({from.centre, from.radius, to.centre, to.radius, frame(from), frame(to),
                                   color(from), color(to), from.along, to.along, from.bark, to.bark});
}

// A strand that has stopped growing should cost later updates nothing.
void TubeBuilder::retireIdleRuns() {
  size_t kept = 0;
  for (const Run& run : runs_) {
    const bool idle = updates_ - run.extendedAt > idleUpdates;
    runAt_[run.last] = idle ? noRun : static_cast<int32_t>(kept);
    if (idle) {
      close(run, nullptr);
    } else {
      runs_[kept++] = run;
    }
  }
  runs_.resize(kept);
}

// Finishes every strand as it stands, and then takes that back.
void TubeBuilder::addProvisional() {
  for (const Callus& callus : dress_.calluses) {
    const Segment wood = callus.wood();
    Ring from = ringAt(wood.from, callus.radius, 0, wood), to = ringAt(wood.to, callus.radius, 0.1F, wood);
    from.radius = to.radius = wood.radius;
    from.frame = to.frame = turned(from.frame, callus.along);
    const float tolerance = toleranceAt(callus.centre);
    if (wood.radius < 2 * tolerance) continue;
    dome(from, -1, tolerance, 0);
    emit(from, to, tolerance, 0, wood.radius);
    dome(to, 1, tolerance, 0);
  }
  std::vector<Run> saved = supple_.empty() ? std::vector<Run>() : runs_;
  for (const uint32_t index : supple_) take(index);
  for (const Run& run : runs_) close(run, nullptr);
  if (supple_.empty()) return;
  for (const uint32_t index : supple_) runAt_[index] = waiting;
  runs_ = std::move(saved);
  for (size_t i = 0; i < runs_.size(); ++i) runAt_[runs_[i].last] = static_cast<int32_t>(i);
}

size_t TubeBuilder::triangles() const {
  size_t count = 0;
  for (size_t i = 0; i < batches_.size(); ++i) count += batches_[i].tubes.size() * batchSides[i] * 2;
  return count;
}

}  // namespace pleach
