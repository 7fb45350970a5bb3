// Level ground with a great many small plants. They change only when they are born, cut or die: how each
// looks follows from its age.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>

#include "base/color.hpp"
#include "base/paged_array.hpp"
#include "shapes/indexed_mesh.hpp"

namespace pleach {

struct CoverPlant {
  static constexpr uint8_t none = 255;

  float x = 0, z = 0;  // From the meadow's centre.
  int32_t born = 0;    // In half days.
  uint8_t species = none;
  uint8_t vigor = 0;
  uint16_t cutAt = 0;  // Its age when it was last cut, plus 1.

  float size() const { return 0.75F + static_cast<float>(vigor) * (0.25F / 255); }
  // Bits of its own, for what varies from plant to plant.
  uint32_t quirk() const {
    std::array<uint32_t, 2> bits{};
    std::memcpy(bits.data(), &x, sizeof bits);
    const uint32_t mixed = (bits[0] * 0x9e3779b1 ^ bits[1]) * 0x85ebca6b;
    return (mixed ^ mixed >> 15) * 0xc2b2ae35;
  }
};
static_assert(sizeof(CoverPlant) == 16);

// How a species' life goes. Times are half days.
struct Lifeline {
  static constexpr int stages = 7;

  float height = 0;
  int32_t mature = 1, life = 1;

  int32_t lifeOf(const CoverPlant& plant) const {
    return life - life * static_cast<int32_t>(plant.quirk() >> 26) / 200;
  }
  // Its age as it shows, which cutting sets back.
  int32_t seeming(const CoverPlant& plant, int32_t now) const {
    return now - plant.born - (plant.cutAt == 0 ? 0 : plant.cutAt - 1 - mature / 8);
  }
  float heightOf(const CoverPlant& plant, int32_t now) const {
    return height * plant.size() *
           std::min(0.12F + 0.88F * static_cast<float>(seeming(plant, now)) / static_cast<float>(mature),
                    1.0F);
  }
  // Three stages lead up to maturity. Of the other four, the last is a short withering.
  int stageOf(const CoverPlant& plant, int32_t now) const {
    if (seeming(plant, now) < mature) return 3 * seeming(plant, now) / mature;
    return 3 + std::clamp(10 * (now - plant.born - mature) / std::max(3 * (lifeOf(plant) - mature), 1), 0, 3);
  }
};

// A species' meshes, one unit high, as ranges of the cover's facets.
struct Form {
  static constexpr uint32_t mostFacets = 2048;
  struct Range {
    uint32_t begin = 0, count = 0;
  };

  Lifeline lifeline;
  std::array<Range, Lifeline::stages> near, far;
  std::array<char, 68> name{};
};

struct Ground {
  Vec3 centre{0};
  Vec2 size{0};
  int32_t now = 0;
  uint32_t owner = 0;
  uint32_t columns = 0, rows = 0;  // Of its colours.
  Color pathColor = 0;
};

template <template <class> class Array>
struct GroundCoverOf {
  Ground ground;
  Array<CoverPlant> plants;  // With gaps. Neighbours in the array are near each other.
  Array<Color> colors;       // The ground from far off. Alpha is 255 on a path.
  Array<Form> forms;         // By species. Those never seen have no meshes.
  Array<Facet> facets;
};
using GroundCover = GroundCoverOf<PagedArray>;

}  // namespace pleach
