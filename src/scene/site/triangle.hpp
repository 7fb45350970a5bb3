// One triangle of a real mesh. It has two sides and no inside, so neither its winding nor its neighbours
// matter.
#pragma once

#include <array>
#include <optional>

#include "base/vectors.hpp"

namespace pleach {

using TriangleCorners = std::array<Point, 3>;

// Every triangle is at least this much thicker and wider than it is given, which closes the cracks that
// rounding to floats leaves between neighbours.
double skinOf(const TriangleCorners& corners);

Point closestPoint(const TriangleCorners& corners, Point point);

struct Contact {
  double share;  // Of the move.
  Point normal;
};

// Where a ball first touches it. Exact, however long the move. If the ball touches it from the start, a move
// that comes nearer is stopped at once, and any other is free. A centre that lies in it counts as being on
// top, as `upward` has it; in a wall it is free either way.
std::optional<Contact> sweep(const TriangleCorners& corners, Point from, Point move, double radius,
                             Point upward);

}  // namespace pleach
