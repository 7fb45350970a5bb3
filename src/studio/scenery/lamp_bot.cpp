#include "studio/scenery/lamp_bot.hpp"

#include <algorithm>

#include "scene/tables.hpp"

namespace pleach {
namespace {

constexpr Color shell = rgb(0xf2f0ea);
constexpr Color rubber = rgb(0x2b2f33);
constexpr Color steel = rgb(0x9aa1a8);
constexpr Color eyeLight = rgb(0x8fe3ff);

void drawRover(Drawing& drawing, const LampBot& bot, Vec3 pivot, Color trim) {
  const float s = bot.size;
  const Vec3 ahead = unit(level(bot.direction), {0, 0, 1});
  const Vec3 side = glm::cross(up, ahead);
  const Quat facing = rotationFacing(up, ahead);
  const Vec3 foot = bot.foot;
  drawing.add(Mesh::Box, foot + up * (0.52F * s), Vec3(0.68F, 0.26F, 0.95F) * s, facing, trim);
  drawing.add(Mesh::Box, foot + up * (1.08F * s) + ahead * (0.2F * s), Vec3(0.56F, 0.32F, 0.6F) * s, facing,
              shell);
  drawing.add(Mesh::Box, foot + up * (1.1F * s) + ahead * (0.8F * s), Vec3(0.46F, 0.2F, 0.03F) * s, facing,
              rubber);
  for (const float hand : {-s, s}) {
    for (const float end : {-0.58F * s, 0.58F * s}) {
      const Vec3 hub = foot + up * (0.38F * s) + ahead * end;
      drawing.rod(hub + side * (0.7F * hand), hub + side * (0.98F * hand), 0.38F * s, rubber);
      drawing.rod(hub + side * (0.9F * hand), hub + side * (1.01F * hand), 0.17F * s, shell);
    }
    drawing.glow = 1;
    drawing.ball(foot + up * (1.1F * s) + ahead * (0.8F * s) + side * (0.22F * hand), 0.11F * s,
                 bot.on ? eyeLight : steel);
    drawing.glow = 0;
  }
  const Vec3 shoulder = foot + up * (1.3F * s);
  if (pivot.y < shoulder.y) return;
  drawing.rod(shoulder, glm::mix(shoulder, pivot, 0.55F), 0.11F * s, shell);
  drawing.rod(shoulder, pivot, 0.065F * s, steel);
}

void drawDrone(Drawing& drawing, const LampBot& bot, Vec3 pivot, Color trim) {
  const float s = bot.size;
  const Vec3 middle = pivot + up * (0.4F * s);
  drawing.add(Mesh::Ball, middle, Vec3(0.7F, 0.32F, 0.7F) * s, Quat(1, 0, 0, 0), trim);
  for (const Vec3 arm : {Vec3(1, 0, 1), Vec3(1, 0, -1), Vec3(-1, 0, 1), Vec3(-1, 0, -1)}) {
    const Vec3 motor = middle + arm * (0.95F * s);
    drawing.rod(middle, motor, 0.07F * s, shell);
    drawing.rod(motor - up * (0.1F * s), motor + up * (0.2F * s), 0.12F * s, rubber);
    drawing.rod(motor + up * (0.2F * s), motor + up * (0.22F * s), 0.55F * s, steel);
  }
}

}  // namespace

LampBot::LampBot(const Block& lamp, const Light& shining, const SceneView& scene, float groundLevel)
    : head(shining.position),
      direction(shining.direction),
      size(lamp.number(lampKind.size)),
      flies(shining.direction.y < -0.85F),
      on(shining.on),
      light(lamp.color(lampKind.color)) {
  const Vec3 pivot = head - direction * (0.9F * size);
  const Vec3 drop = up * std::min(groundLevel - pivot.y, 0.0F);
  const auto floor = scene.firstHit(pivot, drop, 0);
  // One that is fixed to a site's wall or ceiling needs no robot either.

  if (const auto fixing = scene.siteNear(head, 2.5F * size); fixing && fixing->normal.y < 0.5F && !flies)
    bracket = fixing->solid.centre;
  foot = flies || bracket ? head : pivot + drop * (floor ? floor->share : 1);
}

void LampBot::draw(Drawing& drawing, Color trim) const {
  const Vec3 pivot = head - direction * (0.9F * size);
  if (bracket) {
    drawing.rod(*bracket, pivot, 0.08F * size, steel);
    drawing.rod(*bracket, *bracket + unit(pivot - *bracket) * (0.1F * size), 0.4F * size, trim);
  } else {
    flies ? drawDrone(drawing, *this, pivot, trim) : drawRover(drawing, *this, pivot, trim);
  }
  drawing.ball(pivot, 0.27F * size, trim);
  drawing.add(Mesh::Cone, head - direction * (0.15F * size), Vec3(0.55F, 1.1F, 0.55F) * size,
              rotationBetween(up, -direction), shell);
  drawing.rod(head - direction * (0.16F * size), head - direction * (0.02F * size), 0.57F * size, trim);
  drawing.glow = on ? 1 : 0;
  drawing.add(Mesh::Ball, head - direction * (0.02F * size), Vec3(0.48F, 0.2F, 0.48F) * size,
              rotationBetween(up, direction), on ? blend(light, rgb(0xffffff), 0.5F) : rubber);
  drawing.glow = 0;
}

}  // namespace pleach
