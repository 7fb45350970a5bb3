#pragma once

#include <cstddef>
#include <optional>

#include "render/draw_list.hpp"
#include "render/tube_builder.hpp"
#include "shapes/patch.hpp"

namespace pleach {

// Keeps tubes at the right level of detail. Growth only adds to them. When the eye has moved far, the
// budget is passed or settled segments change, new ones are built a slice a frame behind the old.
class Tubes {
 public:
  // Returns whether the batches changed.
  bool update(const Mirrored<Segment>& segments, const Bounds& bounds, const View& view,
              size_t triangleBudget, Colouring colouring = {}, const Dress& dress = {});

  // Whether another update would do more with the same arguments.
  bool unfinished() const { return next_.has_value() || thickened_; }
  TubeBatches& batches() { return shown_.batches(); }
  size_t triangles() const { return shown_.triangles(); }

 private:
  bool suits(const Bounds& bounds, const View& view) const;
  bool hasRoomIn(size_t budget) const { return triangles() < budget / 8 && coarseness_ > 1; }
  void start(const View& view);
  bool continueBuilding(const Mirrored<Segment>& segments, const View& view, size_t triangleBudget);

  TubeBuilder shown_{Vec3(0), 0};
  bool shownIsOutdated_ = true;
  std::optional<TubeBuilder> next_;
  float coarseness_ = 1;
  Colouring colouring_;
  Dress dress_;
  bool thickened_ = false;  // Since the last build began.
  bool overshot_ = false;   // Whether this build began again, for passing the budget.
  size_t framesSinceBuild_ = 0;
};

}  // namespace pleach
