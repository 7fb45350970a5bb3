// What moving, turning and scaling mean for each kind of block.
#pragma once

#include <string>
#include <vector>

#include "studio/workspace.hpp"

namespace pleach {

// Whether it has an `at`.
bool hasPlace(const Block& block);
Quat orientationOf(const Block& block);
// The inverse of rotationOfTurn().
Point turnOf(Quat rotation);

// Only the coordinates that move are rounded to the grid.
std::vector<Change> moved(const Block& block, Vec3 offset, double grid);
// A lamp turns its aim, and a plant its sense of up.
std::vector<Change> turned(const Block& block, Quat rotation, double grid);
// Along the block's own axes. A lamp widens its cone.
std::vector<Change> scaled(const Block& block, Vec3 factors, double grid);

// The text between the braces of a copy of the block, set to one side.
std::string bodyOfCopy(const Block& block, Vec3 offset, double grid);

}  // namespace pleach
