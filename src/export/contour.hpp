// The surface where a field is zero, by marching cubes (Lorensen and Cline 1987). There is no table of cases:
// each face of a cube is cut by a rule that its neighbour shares, and the cuts join into loops. So the
// surface is closed and manifold.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "base/vectors.hpp"

namespace pleach::exporting {

class Contour {
 public:
  using Slice =
      std::vector<float>;  // x runs fastest. Negative is inside, and the field's rim must be outside.

  Contour(int columns, int rows) : columns_(columns), rows_(rows) {}

  // The next one up, in z.
  void add(const Slice& slice);
  // Cavities would be second surfaces of a solid, and could not be emptied after printing.
  void fillCavities();

  std::vector<Vec3> vertices;  // In cells.
  std::vector<std::array<uint32_t, 3>> triangles;

 private:
  void cut(int x, int y, const std::array<float, 8>& corners);

  int columns_, rows_, z_ = -2;
  Slice below_;
  std::array<std::vector<uint32_t>, 2>
      onEdges_;  // For the slice below and the one above: by point and axis, plus 1.
};

}  // namespace pleach::exporting
