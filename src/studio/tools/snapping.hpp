// Standing things on a site's surfaces, and measuring them.
#pragma once

#include <optional>
#include <string>

#include "studio/tools/picking.hpp"

namespace pleach {

inline constexpr float wireOffWalls = 0.05F;  // Metres, as on an eye bolt.

inline bool isFloor(Vec3 normal) { return normal.y > 0.5F; }
bool isOnSite(const Pick& pick);

// Moves it to the grid as far as its surface allows, and then `metres` off any surface but a floor.
Pick onGrid(const Workspace& workspace, Pick pick, float metres);
// For the ends of wires and of the tape: the end or the line of a pole or wire, else a corner of a site, else
// as onGrid(). `ignored` is a block's name.
Pick pickFixing(const Workspace& workspace, const Pointer& pointer, float metres,
                const std::string& ignored = "");

// How far a plant or a lamp stands off a wall.
float metresOffWalls(const Kind& kind);
// Where it stands on a site that is within `reach`. A lamp stands on its robot, so it keeps off floors.
std::optional<Vec3> landingNear(const Workspace& workspace, const Block& block, Vec3 point, float reach);
// The height of the first thing under a point.
float floorUnder(const Workspace& workspace, Vec3 point);

// To the millimetre, or what stands for that in this design.
std::string written(const Workspace& workspace, Vec3 point);
// As "1.25 m".
std::string inMetres(const Workspace& workspace, double length);
// Its length, and where it is neither level nor plumb, its run and rise too.
std::string spanInMetres(const Workspace& workspace, Vec3 from, Vec3 to);

}  // namespace pleach
