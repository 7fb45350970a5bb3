#include "studio/tools/goal.hpp"

#include "design/edit.hpp"
#include "design/steering.hpp"
#include "design/values.hpp"

namespace pleach {
namespace {

constexpr float pointSpacing = 0.4F;  // In units of the design's scale.

const Block* firstOf(const Workbench& bench, Kind kind, const Word& names = {}) {
  const Design& design = *bench.document.design();
  const auto index = namedOrFirst(design, kind, names);
  return index ? &design.blocks[*index] : nullptr;
}

// The plant's foot, and then the goal's points.
std::vector<Vec3> courseOf(const Workbench& bench) {
  const Block* goal = firstOf(bench, Kind::Goal);
  const Block* plant = firstOf(bench, Kind::Plant, goal != nullptr ? (*goal)["plant"].word : Word());
  if (plant == nullptr) return {};
  std::vector<Vec3> points{plant->point("at")};
  for (size_t i = 0; goal != nullptr && i < (*goal)["through"].numbers.size() / 3; ++i)
    points.emplace_back(goal->exactPoint("through", i));
  return points;
}

}  // namespace

bool GoalPen::press(Workbench& bench, const Pointer& pointer) {
  const std::vector<Vec3> course = courseOf(bench);
  if (course.empty())
    bench.complaint = "a goal needs a plant that stands from step 0; go back there, and sow one with Seed";
  if (course.empty()) return false;
  through_ = course.back();
  normal_ = unit(level(pointer.ray.origin - through_), {0, 0, 1});
  if (const auto point = meetPlane(pointer.ray, through_, normal_); point && point->y > course[0].y)
    stroke_ = {*point};
  return drawing();
}

void GoalPen::extend(const Workbench& bench, const Pointer& pointer) {
  const auto point = meetPlane(pointer.ray, through_, normal_);
  const float spacing = pointSpacing * bench.scale();
  while (point && glm::distance(*point, stroke_.back()) >= spacing && stroke_.size() < 30)
    stroke_.push_back(stroke_.back() + unit(*point - stroke_.back()) * spacing);
}

void GoalPen::release(Workbench& bench, bool cancelled) {
  const std::vector<Vec3> stroke = std::exchange(stroke_, {});
  if (stroke.empty() || cancelled) return;
  const Block* goal = firstOf(bench, Kind::Goal);
  std::string points = goal != nullptr ? writeValue({.type = Type::Points}, (*goal)["through"]) : "";
  for (const Vec3& point : stroke)
    points += (points.empty() ? "" : "  ") + rounded(point, bench.scale() / 100);
  const std::string& text = bench.document.text();
  bench.commit(goal != nullptr ? edit::set(text, {goal->name, "through", points})
                               : edit::add(text, "goal course { through " + points + " }", 0),
               "");
}

void GoalPen::draw(const Workbench& bench, Drawing& overlay) const {
  constexpr Color color = rgb(0x7dff9b);
  const float width = 0.004F * bench.scale();
  std::vector<Vec3> course = bench.has(Kind::Goal) || drawing() ? courseOf(bench) : std::vector<Vec3>();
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

void clearGoal(Workbench& bench) {
  if (const Block* goal = firstOf(bench, Kind::Goal))
    bench.commit(edit::set(bench.document.text(), {goal->name, "through", ""}), "");
}

void useFeedback(Workbench& bench, bool wanted) {
  const Block* controller = firstOf(bench, Kind::Controller);
  if (wanted && controller == nullptr)
    bench.commit(edit::add(bench.document.text(), "controller feedback { encoding direct }", 0), "");
  if (!wanted && controller != nullptr)
    bench.commit(edit::remove(bench.document.text(), controller->name, 0), "");
}

}  // namespace pleach
