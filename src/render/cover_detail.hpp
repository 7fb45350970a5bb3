// Chooses how each plant of a meadow is drawn: in full, as its far form, or only as part of the ground's
// colour. Of those too small to tell apart, a share is drawn wider and stands for the rest.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "render/draw_list.hpp"
#include "shapes/patch.hpp"

namespace pleach {

// As shaders/cover.vert reads it.
struct Planted {
  float x, z;
  uint32_t heightAndWidening;  // Two half floats.
  uint32_t mesh;               // Its first facet in the low 20 bits, and their number less 1 above.
};

// Plants are drawn in batches, as if all of one had this many triangles.
inline constexpr std::array<uint32_t, 9> batchFacets{1, 3, 6, 12, 24, 48, 128, 512, Form::mostFacets};
using PlantedBatches = std::array<std::vector<Planted>, batchFacets.size()>;

class CoverDetail {
 public:
  // Goes through a slice of the plants. Returns whether batches() has changed.
  bool update(const CoverMirror& cover, bool changed, const View& view, size_t triangleBudget);
  bool unfinished() const { return picking_ || outdated_; }
  const PlantedBatches& batches() const { return shown_; }
  size_t triangles() const { return triangles_; }

 private:
  void pick(const CoverMirror& cover, size_t end);

  PlantedBatches shown_, next_;
  size_t triangles_ = 0, at_ = 0;
  Vec3 eye_{0};
  float pixelAngle_ = 0;
  float keenness_ = 1;  // Under 1, plants are taken to look smaller than they do.
  bool picking_ = false, outdated_ = true;
};

}  // namespace pleach
