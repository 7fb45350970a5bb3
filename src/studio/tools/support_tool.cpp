#include "studio/tools/support_tool.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "language/values.hpp"
#include "scene/props/panel.hpp"
#include "scene/props/pole.hpp"
#include "scene/props/trellis.hpp"
#include "scene/props/wire.hpp"
#include "studio/tools/transform.hpp"

namespace pleach {
namespace {

// Writes blocks from measures in metres about a foot, as one undo, and leaves them all selected.
class Assembly {
 public:
  Assembly(Workspace& workspace, Vec3 foot) : workspace_(workspace), foot_(foot), metre_(workspace.scale()) {}
  ~Assembly() {
    workspace_.selection.clear();
    for (const std::string& name : names_) workspace_.selection.toggle(name);
    workspace_.document.endGesture();
  }

  std::string at(Vec3 offset) const { return written(workspace_, foot_ + offset * metre_); }
  std::string sides(Vec3 metres) const { return written(workspace_, metres * metre_); }
  std::string length(double metres) const { return rounded(metres * metre_, metre_ / 10000.0); }
  std::string pair(double first, double second) const { return length(first) + ' ' + length(second); }
  void add(const Kind& kind, std::string_view stem, const std::vector<Change>& properties) {
    if (std::string name = workspace_.add(kind, stem, properties, "assembly"); !name.empty())
      names_.push_back(std::move(name));
  }

 private:
  Workspace& workspace_;
  Vec3 foot_;
  float metre_;
  std::vector<std::string> names_;
};

// From the first corner to the second. Between two points on the ground it is two metres high.
void placeTrellis(Workspace& workspace, Vec3 from, Vec3 to) {
  const Vec3 span = (to - from) / workspace.scale();
  const bool lies = std::abs(span.y) < 0.3F;
  Assembly made(workspace, (from + to) / 2.0F);
  std::vector<Change> trellis{
      {trellisKind.at, made.at(lies ? up : Vec3(0))},
      {trellisKind.size, made.pair(std::round(glm::length(level(span)) * 1000) / 1000,
                                   lies ? 2 : std::round(std::abs(span.y) * 1000) / 1000)}};
  if (const std::string turn = rounded(std::remainder(bearingOfRow(span), 180), 0.01); turn != "0")
    trellis.push_back({trellisKind.turn, fmt::format("0 {} 0", turn)});
  trellis.push_back({trellisKind.spacing, made.pair(0.3, 0.3)});
  if (workspace.scale() != 1) trellis.push_back({trellisKind.radius, made.length(0.003)});
  made.add(trellisKind, "trellis", trellis);
}

void placePergola(Workspace& workspace, Vec3 foot) {
  constexpr const char* timber = "\"#a9865a\"";
  Assembly made(workspace, foot);
  made.add(panelKind, "beams",
           {{panelKind.at, made.at({0, 2.33F, -1.5F})},
            {panelKind.size, made.sides({3.6F, 0.14F, 0.06F})},
            {panelKind.color, timber},
            {panelKind.copying->counts, "1 1 2"},
            {panelKind.copying->apart, made.sides({0, 0, 3})}});
  made.add(trellisKind, "roof",
           {{trellisKind.at, made.at({0, 2.42F, 0})},
            {trellisKind.size, made.pair(3.2, 3.6)},
            {trellisKind.turn, "90 0 0"},
            {trellisKind.spacing, made.pair(0.4, 0.6)},
            {trellisKind.radius, made.length(0.02)},
            {trellisKind.color, timber}});
  made.add(poleKind, "posts",
           {{poleKind.at, made.at({-1.5F, 0, -1.5F})},
            {poleKind.height, made.length(2.4)},
            {poleKind.radius, made.length(0.045)},
            {poleKind.color, timber},
            {poleKind.copying->counts, "2 1 2"},
            {poleKind.copying->apart, made.sides({3, 0, 3})}});
}

// Two hoops with a zigzag between them. One walks through it toward or away from `viewer`.
void placeArch(Workspace& workspace, Vec3 foot, Vec3 viewer) {
  constexpr float half = 0.7F, spring = 1.6F, depth = 0.5F;
  constexpr int legPieces = 6, bowPieces = 10;
  const bool alongX = std::abs(viewer.x - foot.x) > std::abs(viewer.z - foot.z);
  const auto turned = [alongX](float side, float y, float deep) {
    return alongX ? Vec3(deep, y, side) : Vec3(side, y, deep);
  };
  Assembly made(workspace, foot);
  std::string hoop;
  std::string zigzag;
  for (int i = 0; i <= 2 * legPieces + bowPieces; ++i) {
    const double angle = math::pi * std::clamp(i - legPieces, 0, bowPieces) / bowPieces;
    const int rung = std::min({i, 2 * legPieces + bowPieces - i, legPieces});
    const Vec2 point(-half * math::cos(angle),
                     spring * static_cast<float>(rung) / legPieces + half * math::sin(angle));
    if (rung == 0 || rung == legPieces)
      hoop += (i == 0 ? "" : "  ") + made.at(turned(point.x, point.y, -depth / 2));
    zigzag += (i == 0 ? "" : "  ") + made.at(turned(point.x, point.y, (i % 2 == 0 ? -depth : depth) / 2));
  }
  made.add(wireKind, "rungs", {{wireKind.through, zigzag}, {wireKind.radius, made.length(0.005)}});
  made.add(wireKind, "hoops",
           {{wireKind.through, hoop},
            {wireKind.radius, made.length(0.012)},
            {wireKind.copying->counts, alongX ? "2 1 1" : "1 1 2"},
            {wireKind.copying->apart, made.sides(turned(0, 0, depth))}});
}

}  // namespace

bool SupportTool::run(const ToolUse& use, std::string_view command) {
  if (command != "end-wire") return false;
  use.take(selectTool);
  return true;
}

std::vector<Choice> SupportTool::choices(const Workspace& /*workspace*/, const ToolId& inHand) const {
  std::vector<Choice> out{choiceOf(wireTool, "Wire", inHand), choiceOf(trellisTool, "Trellis", inHand),
                          choiceOf(pergolaTool, "Pergola", inHand), choiceOf(archTool, "Arch", inHand)};
  if (!wire_.empty()) out.push_back({"end-wire", "Done"});
  return out;
}

void SupportTool::putDown() {
  span_ = {};
  wire_.clear();
}

Pick SupportTool::target(const Workspace& workspace, const ToolId& inHand, const Pointer& pointer) const {
  if (&inHand == &pergolaTool || &inHand == &archTool)
    return onGrid(workspace, pickSurface(workspace, pointer), 0);
  return pickFixing(workspace, pointer, wireOffWalls);
}

// It goes on from the text, which an undo may have shortened.
void SupportTool::extendWire(Workspace& workspace, const Pick& to) {
  const Block* wire = workspace.find(wire_);
  if (wire != nullptr && wire->is(wireKind)) {
    std::vector<Point> points = wire->points(wireKind.through);
    points.emplace_back(to.point);
    workspace.set(wire_, {{wireKind.through, writtenPoints(points, workspace.scale() / 1000.0)}});
  } else {
    std::vector<Change> properties{
        {wireKind.through, written(workspace, span_.from->point) + "  " + written(workspace, to.point)}};
    if (workspace.scale() != 1)
      properties.push_back({wireKind.radius, fmt::format("{:.3g}", 0.003 * workspace.scale())});
    wire_ = workspace.add(wireKind, "wire", properties);
  }
  span_ = {to};
}

void SupportTool::act(const ToolUse& use, const Pick& target, const Pointer& pointer) {
  Workspace& workspace = use.workspace;
  if (use.is(wireTool) || use.is(trellisTool)) {
    const bool again = span_.isOpen() && approach(pointer.ray, span_.from->point, span_.from->point).gap <
                                             pointer.slackAt(target.distance);
    if (!span_.isOpen() || (again && wire_.empty())) {
      span_ = {target};
      return;
    }
    if (use.is(wireTool) && !again) return extendWire(workspace, target);
  }
  if (use.is(trellisTool)) placeTrellis(workspace, span_.from->point, target.point);
  if (use.is(pergolaTool)) placePergola(workspace, target.point);
  if (use.is(archTool)) placeArch(workspace, target.point, pointer.ray.origin);
  putDown();
  use.take(selectTool);
}

}  // namespace pleach
