#pragma once

#include <cstddef>
#include <vector>

#include "shapes/shapes.hpp"

namespace pleach {

// At most `most` triangles that look like the shapes from a distance: the stoutest wood as three-sided
// sticks, and some of the leaves, enlarged to stand for the rest.
std::vector<Facet> lowPolyOf(const Shapes& shapes, size_t most);

// Fewer segments: those of one strand are joined until they are `length` long.
std::vector<Segment> sticksOf(const PagedArray<Segment>& segments, float length);

// Three sides, with open ends.
void addStick(std::vector<Facet>& out, Vec3 from, float fromRadius, Vec3 to, float radius, Color color);

}  // namespace pleach
