#include "studio/tools/picking.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include "models/plant/tables.hpp"
#include "models/swarm/tables.hpp"
#include "scene/tables.hpp"
#include "studio/scenery/lamp_bot.hpp"
#include "studio/scenery/outline.hpp"
#include "studio/scenery/scenery.hpp"
#include "study/sensors.hpp"
#include "world/tables.hpp"

namespace pleach {
namespace {

Bounds boundsWithSites(const Workspace& workspace) {
  Bounds bounds = workspace.bounds();
  bounds.include(workspace.siteBounds());
  return bounds;
}

// Beyond this, the ground is horizon.
float furthest(const Workspace& workspace, const Ray& ray) {
  const Bounds bounds = boundsWithSites(workspace);
  return glm::distance(ray.origin, bounds.centre()) +
         6 * std::max(glm::length(bounds.size()), workspace.scale());
}

Pick pickSolid(const Workspace& workspace, const Ray& ray) {
  const auto met = workspace.scene().obstruction(ray, furthest(workspace, ray));
  return met ? Pick{met->distance, ray.at(met->distance), workspace.blocks()[met->block], met->normal}
             : Pick();
}

Pick pickSolidPast(const Workspace& workspace, const Ray& ray, bool (*passes)(const Block&)) {
  const float reach = furthest(workspace, ray);
  const auto met = workspace.scene().firstHit(ray.origin, ray.direction * reach, 0, [&](const Solid& solid) {
    return !passes(*workspace.blocks()[solid.block]);
  });
  if (!met) return {};
  return {met->share * reach, ray.at(met->share * reach), workspace.blocks()[met->solid.block], met->normal};
}

// Calls consider(block, from, to, radius) for capsules round each robot, seed and edge of a volume.
template <class Consider>
void forEachFigure(const Workspace& workspace, Consider consider) {
  const SceneView scene = workspace.scene();
  for (const Light& light : scene.lights) {
    if (light.distant) continue;
    const Block* lamp = workspace.blocks()[light.block];
    if (workspace.isHidden(*lamp)) continue;
    const LampBot bot(*lamp, light, scene, workspace.groundLevel());
    consider(lamp, bot.head, bot.head - bot.direction * bot.size, 0.8F * bot.size);
    consider(lamp, bot.foot, bot.foot + up * bot.size, 1.1F * bot.size);
    consider(lamp, bot.foot, bot.head - bot.direction * bot.size, 0.15F * bot.size);
  }
  for (size_t i = 0; i < workspace.blocks().size(); ++i) {
    const Block* block = workspace.blocks()[i];
    if (block == nullptr || workspace.isHidden(*block)) continue;
    for (const Point& offset : block->is(plantKind) ? block->copyOffsets() : std::vector<Point>())
      consider(block, Vec3(block->place() + offset), Vec3(block->place() + offset),
               seedRadius(*block, workspace));
    if (const float height = block->is(personKind) ? heightOfPerson(*block, workspace) : 0; height > 0)
      consider(block, Vec3(block->place()), Vec3(block->place()) + up * (0.9F * height), 0.12F * height);
    if (block->is(breederKind))
      consider(block, Vec3(block->place()), Vec3(block->place()), 0.5F * block->number(breederKind.radius));
    for (int side = 0; side < 4 && block->is(studyKind); ++side)
      consider(block, Sensors(*block).corner(side), Sensors(*block).corner(side + 1), 0.0F);
    if (!block->is(volumeKind) || !showsVolumes(workspace)) continue;
    for (const auto& [from, to] : outlineOf(Volume(*block, Point(0)))) consider(block, from, to, 0.0F);
  }
}

}  // namespace

Approach approach(const Ray& ray, Vec3 from, Vec3 to) {
  const Vec3 start = across(from - ray.origin, ray.direction);
  const Vec3 run = across(to - from, ray.direction);
  const Vec3 point = glm::mix(from, to, shareAlong(run, -start));
  const float along = std::max(glm::dot(point - ray.origin, ray.direction), 0.0F);
  return {along, glm::distance(point, ray.at(along)), point};
}

std::optional<Vec3> meetPlane(const Ray& ray, Vec3 point, Vec3 normal) {
  const float slope = glm::dot(ray.direction, normal);
  const float distance = glm::dot(point - ray.origin, normal) / slope;
  if (std::abs(slope) < 0.01F || distance < 0) return {};
  return ray.at(distance);
}

Pick pickSurface(const Workspace& workspace, const Pointer& pointer, bool (*passes)(const Block&)) {
  Pick ground;
  if (const auto point = meetPlane(pointer.ray, up * workspace.groundLevel(), up)) {
    const float distance = glm::distance(*point, pointer.ray.origin);
    if (distance < furthest(workspace, pointer.ray))
      ground = {distance, level(*point) + up * workspace.groundLevel()};
  }
  Pick solid = pickSolid(workspace, pointer.ray);
  if (passes != nullptr && solid.block != nullptr && passes(*solid.block))
    solid = pickSolidPast(workspace, pointer.ray, passes);
  // A floor that lies on the ground wins.
  return solid.distance <= ground.distance * 1.0001F ? solid : ground;
}

// Robots and seeds show through props, so they are picked through them too. Nothing shows through a site.
Pick pickBlock(const Workspace& workspace, const Pointer& pointer) {
  const float reach = furthest(workspace, pointer.ray);
  const auto site = workspace.scene().siteHit(pointer.ray.origin, pointer.ray.direction * reach, 0);
  Pick best;
  const auto consider = [&](const Block* block, Vec3 from, Vec3 to, float radius) {
    const Approach near = approach(pointer.ray, from, to);
    const float width = std::max(radius, pointer.slackAt(near.along));
    if (near.gap < width && (!site || near.along - 4 * width < site->share * reach))
      best = nearer(best, {near.along, near.point, block});
  };
  forEachFigure(workspace, consider);
  if (best) return best;
  for (const Solid& solid : workspace.props()) {
    const Vec3 half = solid.axes[1] * solid.half.y;
    if (solid.round())
      consider(workspace.blocks()[solid.block], solid.centre - half, solid.centre + half, solid.half.x);
  }
  return best ? best : pickSolid(workspace, pointer.ray);
}

const Block* blockNear(const Workspace& workspace, Vec3 point, float reach) {
  const Block* nearest = nullptr;
  forEachFigure(workspace, [&](const Block* block, Vec3 from, Vec3 to, float radius) {
    const float along = glm::clamp(
        glm::dot(point - from, to - from) / std::max(lengthSquared(to - from), 1e-20F), 0.0F, 1.0F);
    const float gap = glm::distance(point, glm::mix(from, to, along)) - radius;
    if (gap < reach) nearest = block;
    reach = std::min(reach, gap);
  });
  const auto solid = reach > 0 ? workspace.scene().nearest(point, reach) : std::nullopt;
  return solid ? workspace.blocks()[solid->solid.block] : nearest;
}

Pick pickSwarm(const Workspace& workspace, const Pointer& pointer) {
  Pick best;
  const auto consider = [&](Vec3 from, Vec3 to, float radius) {
    const Approach near = approach(pointer.ray, from, to);
    if (near.gap < radius + pointer.slackAt(near.along)) best = nearer(best, {near.along, near.point});
  };
  for (const Layer layer : {Layer::MovingAgents, Layer::RestingAgents}) {
    for (const Instance& agent : workspace.shapes.layers[static_cast<size_t>(layer)].items)
      consider(agent.position, agent.position, agent.scale.y);
  }
  if (best) return best;
  for (const Segment& segment : workspace.shapes.segments.items)
    consider(segment.from, segment.to, segment.radius);
  return best;
}

Pick pickAnything(const Workspace& workspace, const Pointer& pointer) {
  Pick best = pickSurface(workspace, pointer);
  const Bounds design = boundsWithSites(workspace);
  const Vec3 above(best.point.x, design.low.y, best.point.z);
  if (best.block == nullptr && !design.holds({above, above})) best = {};
  for (const auto* segments : {&workspace.shapes.segments, &workspace.shapes.redrawn}) {
    for (const Segment& segment : segments->items) {
      const Approach near = approach(pointer.ray, segment.from, segment.to);
      if (near.gap >= segment.radius + pointer.slackAt(near.along) || segment.state == Wood::Cut) continue;
      const float skin =
          near.along - std::sqrt(std::max(segment.radius * segment.radius - near.gap * near.gap, 0.0F));
      if (skin > 0) best = nearer(best, {skin, pointer.ray.at(skin)});
    }
  }
  return best;
}

// The wood that the ray comes closest to, by angle.
Pick pickWood(const Workspace& workspace, const Pointer& pointer, bool ofFigures) {
  Pick best;
  float bestAngle = pointer.slack;
  for (const Segment& segment : (ofFigures ? workspace.shapes.redrawn : workspace.shapes.segments).items) {
    const Block* owner =
        segment.owner < workspace.blocks().size() ? workspace.blocks()[segment.owner] : nullptr;
    if (segment.state == Wood::Cut || owner == nullptr || owner->is(swarmKind)) continue;
    const Approach near = approach(pointer.ray, segment.from, segment.to);
    if (near.gap - segment.radius >= bestAngle * near.along) continue;
    bestAngle = (near.gap - segment.radius) / near.along;
    best = {near.along, near.point, owner};
  }
  return best;
}

}  // namespace pleach
