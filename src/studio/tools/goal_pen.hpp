// Drawing a goal: points on the upright plane through the last one, facing the person.
#pragma once

#include <vector>

#include "render/drawing.hpp"
#include "studio/tools/picking.hpp"
#include "studio/tools/tool.hpp"

namespace pleach {

class GoalPen {
 public:
  bool press(Workspace& workspace, const Pointer& pointer);
  void extend(const Workspace& workspace, const Pointer& pointer);
  bool drawing() const { return !stroke_.empty(); }
  // A tap adds one point, and a stroke adds points along it.
  void release(Workspace& workspace, bool cancelled);
  void draw(const Workspace& workspace, Drawing& overlay) const;

  std::vector<Vec3> ghost;  // The best growth that a search has found so far.

 private:
  Vec3 through_{0}, normal_{0};
  std::vector<Vec3> stroke_;
};

// The goal's points, by the numbers that Steer calls them.
std::vector<Dimension> numbersOfGoal(const Workspace& workspace);
// Null if the goal is a plant's.
const Block* steeredShoot(const Workspace& workspace);
// Notes that the real tip is there now, on the upright plane through the shoot's foot.
void observeTip(Workspace& workspace, const Pointer& pointer);
void clearGoal(Workspace& workspace);
// Adds a controller, or takes the one that is there away.
void useFeedback(Workspace& workspace, bool wanted);

}  // namespace pleach
