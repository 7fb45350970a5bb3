#include "studio/guide.hpp"

#include <fmt/core.h>

#include <cmath>
#include <string>
#include <utility>

#include "models/plant/tables.hpp"
#include "scene/tables.hpp"
#include "studio/scenery/scenery.hpp"
#include "studio/tools/lamp_tool.hpp"
#include "studio/tools/placing_tool.hpp"
#include "studio/tools/select_tool.hpp"

namespace pleach {
namespace {

constexpr Vec3 standHere(1.5F, 0, 0);
constexpr float ringRadius = 0.4F;
constexpr Vec3 aimHere(0, 0.9F, 0);
constexpr float cosWellAimed = 0.975F;
constexpr float leastLead = 55;  // Degrees round the pole by which the lit lamp must be ahead of the tip.
constexpr Color mark = rgb(0x7dff9b);

// Anticlockwise from above.
float degreesRound(Vec3 point) { return math::degrees(std::atan2(-point.z, point.x)); }

}  // namespace

Link Guide::garden() {
  return {R"(garden 2
title "First garden"
steps 600

pole post { at 0 0 0; height 2.1; radius 0.06 }
plant shoot { at 0.17 0 0.17; speed 0.008; branching 0; bending 0.3; phototropism 1.2; radius 0.006 }

lamp north { at 0 1.5 -1.5; aim 0 0.9 0; cone 80; on false }
lamp west { at -1.5 1.5 0; aim 0 0.9 0; cone 80; on false }
lamp south { at 0 1.5 1.5; aim 0 0.9 0; cone 80; on false }
)",
          0, LinkView{0, 0.85F, 0, 18, 26, 6.2F}};
}

void Guide::begin(Workspace& workspace, Toolbox& tools) {
  *this = Guide();
  task_ = Task::Place;
  tools.get<PlacingTool>().aimsNewLamps = false;
  tools.choose(lampTool, workspace);
}

void Guide::end(Toolbox& tools) {
  *this = Guide();
  tools.get<PlacingTool>().aimsNewLamps = true;
}

void Guide::update(Workspace& workspace, Toolbox& tools) {
  if (tools.get<SelectTool>().gizmo.dragging()) return;
  if (task_ == Task::Place) place(workspace, tools);
  if (task_ == Task::Aim) aim(workspace, tools);
  if (task_ == Task::Lead) lead(workspace, tools);
}

void Guide::place(Workspace& workspace, Toolbox& tools) {
  heading_ = "1 of 3: Place a lamp-bot";
  advice_ = tools.is(lampTool)
                ? "Plants grow toward light. Tap inside the green ring to stand a lamp-bot there."
                : "Drag a lamp-bot into the green ring, or place one there with the Lamp tool.";
  for (const Light& light : workspace.lights()) {
    if (light.distant || glm::distance(level(light.position), standHere) > ringRadius + 0.05F) continue;
    workspace.selection.only(lamp_ = workspace.blocks()[light.block]->name);
    tools.choose(selectTool, workspace);
    tools.choose(aimTool, workspace);
    task_ = Task::Aim;
  }
}

void Guide::aim(Workspace& workspace, Toolbox& tools) {
  const Block* lamp = workspace.find(lamp_);
  heading_ = "2 of 3: Aim it";
  advice_ = tools.is(aimTool) ? "Tap the green mark on the pole."
                              : "Drag the lamp's orange target to the green mark on the pole.";
  if (lamp == nullptr) {
    task_ = Task::Place;
  } else if (glm::dot(unit(lamp->point(lampKind.aim) - lamp->point(lampKind.at)),
                      unit(aimHere - lamp->point(lampKind.at))) > cosWellAimed) {
    tools.choose(leadTool, workspace);
    lamp_.clear();
    task_ = Task::Lead;
  }
}

void Guide::lead(Workspace& workspace, Toolbox& tools) {
  const Block* plant = workspace.find("shoot");
  if (plant == nullptr) return end(tools);
  float at = degreesRound(plant->point(plantKind.at));
  float turned = 0;
  for (const Segment& segment : workspace.shapes.segments.items) {
    if (segment.strand != 0 || segment.state == Wood::Cut) continue;
    turned += std::remainder(degreesRound(segment.to) - at, 360.0F);
    at = degreesRound(segment.to);
  }
  if (std::abs(turned) >= 360) {
    heading_ = "Once round the pole";
    advice_ =
        "Every switch is a mark on the timeline, so Share sends exactly this growth. Now try a panel, or "
        "Why? on the tip.";
    workspace.playback.pause();
    task_ = Task::Done;
    return;
  }

  const Light* due = nullptr;
  int lit = 0;
  const auto leadOf = [at](const Light& light) {
    return std::fmod(degreesRound(light.position) - at - leastLead + 720, 360.0F);
  };
  for (const Light& light : workspace.lights()) {
    lit += light.on ? 1 : 0;
    if (!light.distant && (due == nullptr || leadOf(light) < leadOf(*due))) due = &light;
  }
  if (due == nullptr) return;
  const bool followed = due->on && lit == 1;
  const std::string& name = workspace.blocks()[due->block]->name;
  if (std::exchange(lamp_, name) != name && !followed) {
    workspace.playback.pause();
    waiting_ = true;
  }
  if (followed && std::exchange(waiting_, false)) workspace.playback.play();
  heading_ = fmt::format("3 of 3: Lead the plant round the pole ({:.0f}%)", std::abs(turned) / 3.6F);
  advice_ = followed ? "The tip turns to the light."
                     : fmt::format("Tap the marked lamp-bot, {}, to make it the only one on.", lamp_);
}

void Guide::draw(const Workspace& workspace, Drawing& overlay) const {
  const auto target = [&overlay](Vec3 centre, float radius) {
    for (const float share : {1.0F, 0.95F, 0.9F}) overlay.ring(centre, up, radius * share, mark);
  };
  if (task_ == Task::Place) target(standHere, ringRadius);
  if (task_ == Task::Aim) overlay.ball(aimHere, 0.075F, mark);
  const Block* lamp = task_ == Task::Lead && waiting_ ? workspace.find(lamp_) : nullptr;
  if (lamp == nullptr) return;
  target(level(lamp->point(lampKind.at)), ringRadius);
  overlay.arrow(lamp->point(lampKind.at) + up * 0.55F, lamp->point(lampKind.at) + up * 0.15F, 0.022F, mark);
}

}  // namespace pleach
