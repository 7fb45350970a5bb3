#include "studio/tools/snapping.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "scene/props/site.hpp"
#include "scene/tables.hpp"

namespace pleach {
namespace {

Pick pickLine(const Workspace& workspace, const Pointer& pointer, const std::string& ignored) {
  Pick best;
  float leastMiss = pointer.slack;
  for (const Solid& solid : workspace.props()) {
    const Block* block = workspace.blocks()[solid.block];
    if (!solid.round() || block->name == ignored) continue;
    const Vec3 half = solid.axes[1] * solid.half.y;
    // An end wins over the line that leads to it.
    for (const Vec2 ends : {Vec2(-1, -1), Vec2(1, 1), Vec2(-1, 1)}) {
      const Approach near = approach(pointer.ray, solid.centre + half * ends.x, solid.centre + half * ends.y);
      const float miss = std::max(near.gap - solid.half.x, 0.0F) / std::max(near.along, 1e-9F);
      const float counted = ends.x == ends.y ? miss - pointer.slack : miss;
      if (miss >= pointer.slack || counted >= leastMiss) continue;
      leastMiss = counted;
      best = {near.along - solid.half.x, near.point, block, -pointer.ray.direction};
    }
  }
  return best;
}

}  // namespace

bool isOnSite(const Pick& pick) { return pick.block != nullptr && pick.block->is(siteKind); }

Pick onGrid(const Workspace& workspace, Pick pick, float metres) {
  if (!pick) return pick;
  const auto grid = static_cast<float>(workspace.grid());
  const Vec3 size = glm::abs(pick.normal);
  const int facing = size.y >= size.x && size.y >= size.z ? 1 : size.x >= size.z ? 0 : 2;
  Vec3 point = glm::round(pick.point / grid) * grid;
  point[facing] -= glm::dot(point - pick.point, pick.normal) / pick.normal[facing];
  // The surface may end or bend short of the grid's point.
  if (pick.block == nullptr || workspace.scene().nearest(point, workspace.scale() / 2000)) pick.point = point;
  if (!isFloor(pick.normal)) pick.point += pick.normal * (metres * workspace.scale());
  return pick;
}

Pick pickFixing(const Workspace& workspace, const Pointer& pointer, float metres,
                const std::string& ignored) {
  Pick surface = pickSurface(workspace, pointer);
  // A wire that is being moved is in its own way.
  for (int passes = 0; passes < 4 && surface.block != nullptr && surface.block->name == ignored; ++passes) {
    const float past = surface.distance + 2 * pointer.slackAt(surface.distance);
    surface = pickSurface(workspace, {{pointer.ray.at(past), pointer.ray.direction}, pointer.slack});
    surface.distance += past;
  }
  if (!workspace.snapping) return onGrid(workspace, surface, metres);
  if (const Pick line = pickLine(workspace, pointer, ignored);
      line && line.distance - 4 * pointer.slackAt(line.distance) < surface.distance)
    return line;
  for (const PlacedSite& site : workspace.sites()) {
    const auto corner =
        isOnSite(surface) ? site.cornerNear(surface.point, pointer.slackAt(surface.distance)) : std::nullopt;
    if (!corner) continue;
    surface.point =
        Vec3(*corner) + surface.normal * (isFloor(surface.normal) ? 0 : metres * workspace.scale());
    return surface;
  }
  return onGrid(workspace, surface, metres);
}

float metresOffWalls(const Kind& kind) { return &kind == &lampKind ? 0.3F : 0.03F; }

std::optional<Vec3> landingNear(const Workspace& workspace, const Block& block, Vec3 point, float reach) {
  const float off = metresOffWalls(*block.kind);
  const auto near = workspace.scene().siteNear(point, reach + off * workspace.scale());
  if (!near || !workspace.snapping || (block.is(lampKind) && isFloor(near->normal))) return {};
  return onGrid(workspace, {0, near->solid.centre, workspace.blocks()[near->solid.block], near->normal}, off)
      .point;
}

float floorUnder(const Workspace& workspace, Vec3 point) {
  const auto site =
      workspace.scene().siteHit(point, up * std::min(workspace.groundLevel() - point.y, 0.0F), 0);
  return site ? site->solid.centre.y : workspace.groundLevel();
}

std::string written(const Workspace& workspace, Vec3 point) {
  return rounded(point, workspace.scale() / 1000.0);
}

std::string inMetres(const Workspace& workspace, double length) {
  const double metres = length * workspace.blocks().design().metresPerUnit();
  return fmt::format("{:.{}f} m", metres, metres < 0.0995 && metres > 0 ? 3 : 2);
}

std::string spanInMetres(const Workspace& workspace, Vec3 from, Vec3 to) {
  const float length = glm::distance(from, to);
  const float run = glm::length(level(to - from));
  const float rise = std::abs(to.y - from.y);
  if (std::min(run, rise) <= 0.01F * length) return inMetres(workspace, length);
  return fmt::format("{} ({} along, {} {})", inMetres(workspace, length), inMetres(workspace, run),
                     inMetres(workspace, rise), to.y > from.y ? "up" : "down");
}

}  // namespace pleach
