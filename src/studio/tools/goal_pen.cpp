#include "studio/tools/goal_pen.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "language/values.hpp"
#include "models/shoot/tables.hpp"
#include "models/steering/goal.hpp"
#include "models/steering/tables.hpp"
#include "world/schema.hpp"

namespace pleach {
namespace {

constexpr float pointSpacing = 0.4F;  // In units of the design's scale.

const Block* firstOf(const Workspace& workspace, const Kind& kind, const Word& names = {}) {
  const Design& design = *workspace.document.design();
  const auto index = namedOrFirst(design, kind, names);
  return index ? &design.blocks[*index] : nullptr;
}

// The plant's foot, and then the goal's points.
std::vector<Vec3> courseOf(const Workspace& workspace) {
  const Block* goal = firstOf(workspace, goalKind);
  const auto plant = steeredBy(*workspace.document.design(), goal);
  if (!plant) return {};
  std::vector<Vec3> points{workspace.document.design()->blocks[*plant].place()};
  for (const Point& point : goal != nullptr ? goal->points(goalKind.through) : std::vector<Point>())
    points.emplace_back(point);
  return points;
}

}  // namespace

bool GoalPen::press(Workspace& workspace, const Pointer& pointer) {
  const std::vector<Vec3> course = courseOf(workspace);
  if (course.empty())
    workspace.complaint =
        "a goal needs a plant that stands from step 0; go back there, and sow one with Seed";
  if (course.empty()) return false;
  through_ = course.back();
  normal_ = unit(level(pointer.ray.origin - through_), {0, 0, 1});
  if (const auto point = meetPlane(pointer.ray, through_, normal_); point && point->y > course[0].y)
    stroke_ = {*point};
  return drawing();
}

void GoalPen::extend(const Workspace& workspace, const Pointer& pointer) {
  const auto point = meetPlane(pointer.ray, through_, normal_);
  const Block* shoot = steeredShoot(workspace);
  const float spacing = shoot != nullptr ? std::max(shoot->number(shootKind.length), workspace.scale() / 50)
                                         : pointSpacing * workspace.scale();
  while (point && glm::distance(*point, stroke_.back()) >= spacing && stroke_.size() < 30)
    stroke_.push_back(stroke_.back() + unit(*point - stroke_.back()) * spacing);
}

void GoalPen::release(Workspace& workspace, bool cancelled) {
  const std::vector<Vec3> stroke = std::exchange(stroke_, {});
  if (stroke.empty() || cancelled) return;
  const Block* goal = firstOf(workspace, goalKind);
  std::string points = goal != nullptr ? writeValue({.type = Type::Points}, (*goal)[goalKind.through]) : "";
  for (const Vec3& point : stroke)
    points += (points.empty() ? "" : "  ") +
              rounded(point, workspace.scale() / (steeredShoot(workspace) != nullptr ? 1000 : 100));
  const std::string& text = workspace.document.text();
  workspace.commit(goal != nullptr ? edit(text).set({goal->name, goalKind.through.name(), points})
                                   : edit(text).add(fmt::format("{} course {{ {} {} }}", goalKind.name,
                                                                goalKind.through.name(), points),
                                                    0),
                   "");
}

void GoalPen::draw(const Workspace& workspace, Drawing& overlay) const {
  constexpr Color color = rgb(0x7dff9b);
  const Block* goal = firstOf(workspace, goalKind);
  const float within = goal != nullptr && steeredShoot(workspace) != nullptr
                           ? toleranceOf(*workspace.document.design(), *goal)
                           : infinity;
  const float width = std::min(0.004F * workspace.scale(), within > 1e-6F ? within / 16 : infinity);
  std::vector<Vec3> course = workspace.has(goalKind) || drawing() ? courseOf(workspace) : std::vector<Vec3>();
  course.insert(course.end(), stroke_.begin(), stroke_.end());
  for (size_t i = 1; i < course.size(); ++i) {
    overlay.ball(course[i], 6 * width, color);
    for (int dash = 0; dash < 8; ++dash) {
      const float share = (static_cast<float>(dash) + 0.3F) / 8;
      overlay.rod(glm::mix(course[i - 1], course[i], share),
                  glm::mix(course[i - 1], course[i], share + 0.05F), width / 2, rgb(0x7dff9b, 150));
    }
  }
  for (size_t i = 1; i < ghost.size(); ++i)
    overlay.rod(ghost[i - 1], ghost[i], 2 * width, rgb(0xffffff, 170));
}

std::vector<Dimension> numbersOfGoal(const Workspace& workspace) {
  const std::vector<Vec3> course = courseOf(workspace);
  std::vector<Dimension> numbers;
  for (size_t i = 1; i < course.size(); ++i) numbers.push_back({course[i], std::to_string(i)});
  return numbers;
}

const Block* steeredShoot(const Workspace& workspace) {
  const Design& design = *workspace.document.design();
  const auto index = steeredBy(design, firstOf(workspace, goalKind));
  return index && design.blocks[*index].is(shootKind) ? &design.blocks[*index] : nullptr;
}

void observeTip(Workspace& workspace, const Pointer& pointer) {
  const Block* shoot = steeredShoot(workspace);
  if (shoot == nullptr) return;
  const Vec3 foot = shoot->place();
  const auto tip = meetPlane(pointer.ray, foot, unit(level(pointer.ray.origin - foot), {0, 0, 1}));
  if (!tip) return;
  const std::string line =
      fmt::format("{} {} {}", observeVerb.name, shoot->name, rounded(*tip, workspace.scale() / 1000));
  workspace.commit(edit(workspace.document.text()).record(line, workspace.playback.now()), "");
}

void clearGoal(Workspace& workspace) {
  if (const Block* goal = firstOf(workspace, goalKind))
    workspace.commit(edit(workspace.document.text()).set({goal->name, goalKind.through.name(), ""}), "");
}

void useFeedback(Workspace& workspace, bool wanted) {
  const Block* controller = firstOf(workspace, controllerKind);
  if (wanted && controller == nullptr)
    workspace.commit(edit(workspace.document.text()).add("controller feedback { encoding direct }", 0), "");
  if (!wanted && controller != nullptr)
    workspace.commit(edit(workspace.document.text()).remove(controller->name, 0), "");
}

}  // namespace pleach
