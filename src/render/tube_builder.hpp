// Segments become tubes. Consecutive segments merge into one tube for as long as the eye could not
// tell, and tubes that follow each other share a ring, so the surface has no gaps. Where a strand
// starts, ends or turns sharply, a dome closes it.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <utility>
#include <vector>

#include "render/colouring.hpp"
#include "shapes/looks/bark.hpp"

namespace pleach {

// Two rings, as shaders/tube.vert reads them. A frame is a rotation in four signed bytes. A colour's
// alpha holds the normal's latitude in its upper seven bits, and 1 for flat shading in the lowest. The
// bytes of a bark are its BarkFit's doublings and maturity, its sway under its buttresses, and its painting.
struct Tube {
  Vec3 from;
  float fromRadius;
  Vec3 to;
  float toRadius;
  uint32_t fromFrame, toFrame;
  Color fromColor, toColor;
  float fromAlong, toAlong;  // In tiles of bark, from the root.
  uint32_t fromBark, toBark;
};
static_assert(sizeof(Tube) == 64);

// Tubes with the same number of sides, drawn in one call.
struct TubeBatch {
  std::vector<Tube> tubes;
  size_t settled = 0;   // The rest are provisional, and made again by each update.
  size_t uploaded = 0;  // The reader sets this; updates lower it to the first tube they change.
};

inline constexpr std::array<uint32_t, 13> batchSides{3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 24, 48};
using TubeBatches = std::array<TubeBatch, batchSides.size()>;

class TubeBuilder {
 public:
  // Tubes stray from the segments by at most `errorAngle`, as seen from `eye`.
  TubeBuilder(Vec3 eye, float errorAngle, Colouring colouring = {}, Dress dress = {})
      : eye_(eye), errorAngle_(errorAngle), colouring_(colouring), dress_(std::move(dress)) {}

  // Takes in up to `most` new segments, and the present state of those that are still supple.
  void update(const std::deque<Segment>& segments, size_t most);

  // Of real plants, whose radius looks smaller than this.
  void leaveOutTwigs(float angle) { thinnestAngle_ = angle; }

  // They are made again by each update.
  void setCalluses(std::vector<Callus> calluses) { dress_.calluses = std::move(calluses); }

  // Whether a change to this segment leaves the tubes wrong.
  bool hasSettled(size_t segment) const { return segment < runAt_.size() && runAt_[segment] != waiting; }

  size_t segmentsRead() const { return runAt_.size(); }
  // With those that it has only looked ahead at.
  size_t segmentsSeen() const { return std::max(runAt_.size(), continued_.size()); }
  size_t triangles() const;
  Vec3 eye() const { return eye_; }
  float errorAngle() const { return errorAngle_; }
  float nearest() const { return nearest_; }
  TubeBatches& batches() { return batches_; }

 private:
  struct Ring {
    Vec3 centre;
    float radius;
    Quat frame;  // Turns +y along the tube.
    Color color;
    float latitude = 0;  // From -1 to 1, in quarter turns.
    float along = 0;
    uint32_t bark = 0;
  };
  // A tube that can still get longer.
  struct Run {
    Ring start;
    double length;
    float tolerance;
    uint32_t last;
    uint32_t extendedAt;  // In updates.
    bool joined;          // Its start is another tube's end.
    Swelling swelling;
    float travelled = 0;  // To its start, from that of the swelling.
  };
  static constexpr int32_t noRun = -1;
  static constexpr int32_t waiting = -2;

  const Segment& segmentAt(size_t index) const { return (*segments_)[index]; }
  // Before a build of several slices, it finds where strands end, so that few are open at once. Returns
  // whether it has seen all.
  bool lookAhead(size_t most);
  void take(uint32_t index);
  void finishRunAt(uint32_t index);

  Ring ringAt(Vec3 centre, float radius, float along, const Segment& segment) const;
  static bool swells(const Run& run);
  // At this share of the way from one of its rings to the other.
  static Ring swollen(const Run& run, const Ring& from, const Ring& to, float share);
  void emitSwollen(const Run& run, const Ring& from, const Ring& to, uint8_t sides);
  bool absorbs(const Run& run, const Segment& next, double length) const;
  float toleranceAt(Vec3 point);
  Ring close(const Run& run, const Segment* next);
  void dome(const Ring& rim, float direction, float tolerance, uint8_t sides);
  void emit(const Ring& from, const Ring& to, float tolerance, uint8_t sides, float radius);
  void retireIdleRuns();
  void addProvisional();

  Vec3 eye_;
  float errorAngle_, thinnestAngle_ = 0;
  Colouring colouring_;
  Dress dress_;
  float nearest_ = infinity;
  uint32_t updates_ = 0;
  const std::deque<Segment>* segments_ = nullptr;  // Valid during an update.
  std::vector<int32_t> runAt_;                     // For each segment, the run that ends with it.
  std::vector<float> along_;                       // To the end of each.
  std::vector<bool> continued_;                    // Of those that it has looked ahead at.
  std::vector<Run> runs_;
  std::vector<uint32_t> supple_;
  TubeBatches batches_;
};

}  // namespace pleach
