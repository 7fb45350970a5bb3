#include "studio/tools/study_tool.hpp"

#include <fmt/core.h>

#include <array>
#include <cmath>
#include <string>

#include "language/values.hpp"
#include "scene/props/trellis.hpp"
#include "scene/props/wire.hpp"
#include "studio/tools/select_tool.hpp"
#include "world/tables.hpp"

namespace pleach {
namespace {

struct NamedPeriod {
  const char *label, *from, *to;
};

std::array<NamedPeriod, 3> periodsAt(const Workspace& workspace) {
  const bool south = placeOf(workspace.blocks().design()).latitude < 0;
  const auto season = [](const char* label, bool midYear) {
    return midYear ? NamedPeriod{label, "6 1", "8 31"} : NamedPeriod{label, "12 1", "2 28"};
  };
  return {season("Summer", !south), season("Winter", south), {"All year", "1 1", "12 31"}};
}

// A wire has no face to study, so a tap on one is for what lies behind it.
bool isOfWires(const Block& block) { return block.is(wireKind) || block.is(trellisKind); }

}  // namespace

std::vector<Choice> StudyTool::periodsFor(const Block& study, const Workspace& workspace) {
  const auto is = [&study](Key key, const char* day) {
    return writeValue(key.property(), study[key]) == day;
  };
  std::vector<Choice> out;
  for (const NamedPeriod& period : periodsAt(workspace))
    out.push_back({fmt::format("period {}", period.label), period.label,
                   is(studyKind.from, period.from) && is(studyKind.to, period.to), out.empty()});
  return out;
}

bool StudyTool::run(const ToolUse& use, std::string_view command) {
  Workspace& workspace = use.workspace;
  const bool selected = workspace.selected() != nullptr && workspace.selected()->is(studyKind);
  for (const NamedPeriod& period : periodsAt(workspace)) {
    if (!selected || command != fmt::format("period {}", period.label)) continue;
    workspace.set(workspace.selection.leader(), {{studyKind.from, period.from}, {studyKind.to, period.to}});
    return true;
  }
  if (selected && command.starts_with("map-of ")) workspace.selection.clear();
  return display.run(command);
}

std::optional<Sensors> StudyTool::spanned() const {
  if (!span_.from || !span_.to) return {};
  Sensors sensors;
  sensors.centre = (span_.from->point + span_.to->point) / 2.0F;
  sensors.facing = span_.from->normal.y > 0.9995F ? up : span_.from->normal;
  sensors.right = rightOf(sensors.facing);
  sensors.upward = glm::cross(sensors.facing, sensors.right);
  const Vec3 diagonal = span_.to->point - span_.from->point;
  sensors.size = glm::abs(Vec2(glm::dot(diagonal, sensors.right), glm::dot(diagonal, sensors.upward)));
  return sensors;
}

void StudyTool::draw(const Workspace& /*workspace*/, const ToolId& /*inHand*/, Drawing& overlay) const {
  OpenSpan{span_.from}.draw(overlay);
  const auto sensors = spanned();
  for (int i = 0; i < 4 && sensors; ++i)
    overlay.rod(sensors->corner(i), sensors->corner(i + 1), 0.0012F * span_.from->distance, highlight);
}

Dimension StudyTool::reading(const Workspace& workspace) const {
  const auto sensors = spanned();
  if (!sensors) return {};
  return {sensors->centre,
          inMetres(workspace, sensors->size.x) + " × " + inMetres(workspace, sensors->size.y)};
}

// The second corner lies in the plane of the first, whatever stands before it.
Pick StudyTool::target(const Workspace& workspace, const ToolId& /*inHand*/, const Pointer& pointer) const {
  if (!span_.from) return onGrid(workspace, pickSurface(workspace, pointer, isOfWires), 0);
  const auto point = meetPlane(pointer.ray, span_.from->point, span_.from->normal);
  return point ? onGrid(workspace,
                        {glm::distance(*point, pointer.ray.origin), *point, nullptr, span_.from->normal}, 0)
               : Pick();
}

// It stands 3 mm off its surface, which clears the rounding of its numbers and keeps it behind a creeper.
void StudyTool::act(const ToolUse& use, const Pick& target, const Pointer& /*pointer*/) {
  Workspace& workspace = use.workspace;
  if (!span_.isOpen()) {
    span_ = {target};
    return;
  }
  span_.to = target;
  const Sensors sensors = *spanned();
  const NamedPeriod summer = periodsAt(workspace)[0];
  const double millimetre = 0.001 / workspace.blocks().design().metresPerUnit();
  const double grain = std::pow(10.0, std::floor(std::log10(millimetre) + 0.01));
  workspace.add(studyKind, "study",
                {{studyKind.at, rounded(sensors.centre + Point(sensors.facing) * (3 * millimetre), grain)},
                 {studyKind.size, rounded(sensors.size.x, grain) + ' ' + rounded(sensors.size.y, grain)},
                 {studyKind.facing, rounded(sensors.facing, 0.0001)},
                 {studyKind.from, summer.from},
                 {studyKind.to, summer.to}});
  putDown();
  use.take(selectTool);
}

}  // namespace pleach
