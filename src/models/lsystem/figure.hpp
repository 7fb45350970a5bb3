#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "shapes/shapes.hpp"

namespace pleach {

// What a turtle drew, relative to where it started. Parents and strands are numbered from 0.
struct Figure {
  struct Ornament {
    Layer layer;
    Instance instance;
  };

  std::vector<Segment> segments;
  std::vector<Ornament> ornaments;
  std::vector<Facet> facets;
  uint32_t strands = 0;

  size_t pieces() const { return segments.size() + ornaments.size() + facets.size(); }

  // Calls visit(point) for every position in it.
  template <class Self, class Visit>
  static void forEachPoint(Self& figure, Visit visit) {
    for (auto& segment : figure.segments) {
      visit(segment.from);
      visit(segment.to);
    }
    for (auto& ornament : figure.ornaments) visit(ornament.instance.position);
    for (auto& facet : figure.facets) {
      for (auto& corner : facet.corners) visit(corner.position);
    }
  }
};

// Which module drew what, for growing one figure out of another. Empty for figures too large for that.
struct Trace {
  std::vector<Vec3> places;  // The turtle's position before each module, and at the end.
  std::vector<uint32_t> ofSegment, ofOrnament, ofCorner;
  float scale = 1;  // By which the figure was fitted.
};

}  // namespace pleach
