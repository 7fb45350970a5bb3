#include "studio/xr/survey.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "studio/tools/transform.hpp"
#include "world/schema.hpp"

namespace pleach {
namespace {

constexpr float halfThickness = 0.02F;  // Metres, like the rest.
constexpr float sinkage = 0.015F;       // So that what stands on a surface is not hidden by it.
constexpr float smallestArea = 0.1F;
constexpr float furthestSurveyed = 6;
constexpr size_t mostPanels = 12;
constexpr std::string_view prefix = "site-";

// The floor, and whatever the garden stands on, are its ground already. A ceiling would put all in shade.
bool matters(const XrPlane& plane, Vec3 gardenFoot) {
  const Vec3 normal = plane.pose.rotation * up;
  const float above = plane.pose.position.y - gardenFoot.y;
  const bool level = std::abs(normal.y) > 0.7F;
  return 4 * plane.half.x * plane.half.y >= smallestArea &&
         glm::distance(plane.pose.position, gardenFoot) < furthestSurveyed + glm::length(plane.half) &&
         !(level && (above < 0.1F || above > 1.9F));
}

}  // namespace

Instance slabOf(const XrPlane& plane, const Rig& rig) {
  const Pose pose =
      rig.toDesign(Pose{plane.pose.place(up * -(halfThickness + sinkage)), plane.pose.rotation});
  return {pose.position, 0, Vec3(plane.half.x, halfThickness, plane.half.y) / rig.metresPerUnit(), 0,
          pose.rotation};
}

std::string survey(Workspace& workspace, const XrWorld& world, const Rig& rig) {
  std::vector<std::string> blocks;
  if (world.light) {
    const Vec3 toward = rig.toDesign(Pose()).rotation * world.light->toward;
    blocks.push_back(
        fmt::format("sun {}light {{ elevation {}; bearing {} }}", prefix,
                    rounded(std::max(math::degrees(std::asin(glm::clamp(toward.y, -1.0F, 1.0F))), 5.0F), 1),
                    rounded(std::fmod(math::degrees(std::atan2(toward.x, -toward.z)) + 360, 360.0F), 1)));
  }
  size_t panels = 0;
  const double grain = std::pow(10.0, std::round(std::log10(0.01 / rig.metresPerUnit())));
  for (const XrPlane& plane : world.planes) {
    if (panels == mostPanels || !matters(plane, rig.toRoom(up * workspace.groundLevel()))) continue;
    const Instance slab = slabOf(plane, rig);
    blocks.push_back(fmt::format("panel {}{}{} {{ at {}; size {}; turn {}; real true }}", prefix,
                                 std::abs((slab.rotation * up).y) > 0.7F ? "table" : "wall", ++panels,
                                 rounded(slab.position, grain), rounded(slab.scale * 2.0F, grain),
                                 rounded(turnOf(slab.rotation), 0.1)));
  }
  if (blocks.empty())
    return "This device reports no light and no walls here. Place a lamp or a panel by hand.";

  std::string text = workspace.document.text();
  for (const Block& block : workspace.blocks().design().blocks) {
    if (auto without = block.name.starts_with(prefix) ? edit(text).remove(block.name, 0) : Failure())
      text = std::move(*without);
  }
  for (const std::string& block : blocks) text = edit(text).add(block, 0);
  if (!workspace.commit(std::move(text), "")) return "";
  return fmt::format("The design now has {}{}{}.", world.light ? "this light" : "",
                     world.light && panels > 0 ? " and " : "",
                     panels == 0   ? ""
                     : panels == 1 ? "one of these surfaces"
                                   : fmt::format("{} of these surfaces", panels));
}

}  // namespace pleach
