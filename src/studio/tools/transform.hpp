// What moving, turning and scaling mean for each kind of block.
#pragma once

#include <string>
#include <vector>

#include "studio/workspace.hpp"

namespace pleach {

Quat orientationOf(const Block& block);
// The inverse of rotationOfTurn().
Point turnOf(Quat rotation);

// The degrees about y that turn +x along this.
double bearingOfRow(Vec3 direction);
std::string writtenPoints(const std::vector<Point>& points, double grain);
// Where its handles are: its place, or the middle of a wire.
Vec3 pivotOf(const Block& block);

// Only the coordinates that move are rounded to the grid.
std::vector<Change> moved(const Block& block, Vec3 offset, double grid);
// A lamp turns its aim, and a plant its sense of up. A turn about y takes the rows of copies along.
std::vector<Change> turned(const Block& block, Quat rotation, double grid);
// The same, while it also swings round `pivot`.
std::vector<Change> turnedAbout(const Block& block, Quat rotation, Vec3 pivot, double grid);
// Along the block's own axes. A lamp widens its cone.
std::vector<Change> scaled(const Block& block, Vec3 factors, double grid);

// What a drag has made of it: its new size, if that has changed, or else how far it has come or turned.
std::string changeInMetres(const Block& before, const Block& after, const Workspace& workspace);

// The text between the braces of a copy of the block, set to one side.
std::string bodyOfCopy(const Block& block, Vec3 offset, double grid);

}  // namespace pleach
