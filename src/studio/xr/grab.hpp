#pragma once

#include <string>
#include <utility>

#include "studio/workspace.hpp"
#include "studio/xr/xr_input.hpp"

namespace pleach {

// A block held in the hand, or at the end of its ray: it moves and turns as if fixed to it. A second
// hand scales it. Poses are in design units.
class Grab {
 public:
  Grab(Block block, const Pose& holder) : block_(std::move(block)), start_(holder) {}

  // `stretch` is how far apart the hands are, against when the second took hold. While two
  // hold it, it stays in place. It does not begin to move for less than `slack`.
  void carry(Workspace& workspace, const Pose& holder, float stretch, bool twoHands, float slack);
  // The second hand has let go, at this stretch.
  void keepStretch(float stretch) { stretch_ *= stretch; }

  // How far it has come, or how large it has become.
  std::string reading(const Workspace& workspace) const;

 private:
  Block block_;  // As it was.
  Pose start_, last_ = start_;
  float stretch_ = 1;
  bool moved_ = false, turned_ = false, scaled_ = false;  // Once written, a property is kept up to date.
};

}  // namespace pleach
