// The sheets and paintings of each kind of leaf, flower and fruit, made when it is first drawn.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "render/grounds.hpp"
#include "shapes/looks/look.hpp"
#include "shapes/looks/sprig.hpp"

namespace pleach {

// A corner of a Sheet, as shaders/sprig.vert reads it.
struct PackedCorner {
  uint32_t flatXY, flatZAndTone, liftedXY, liftedZ;  // Halves. The tone of a woody sheet is negative.
  uint32_t place;
  uint32_t flatNormalAndGloss, normalAndSway;
  uint32_t secondAndPainting;
};

// Paintings are the layers of one texture: the barks, the grounds, and then the cut-outs.
inline constexpr uint32_t firstGroundPainting = kindredCount,
                          firstCutOut = firstGroundPainting + paintedGrounds, mostPaintings = 80;
static_assert(firstGroundPainting == 16, "shaders/backdrop.frag counts on it");

class SprigStore {
 public:
  struct Entry {
    uint32_t first = 0, count = 0;  // Its card, if it has one, follows these sheets.
    bool hasCard = false;
  };
  struct Upload {
    uint32_t layer;
    std::vector<std::vector<Color>> levels;
  };

  Entry leaf(Layer layer, const Look& look);
  Entry ornament(const Look& look, bool fruit);
  void needBark(Kindred kindred);
  void needGround(Floor floor);

  // Whether the last cut-outs found no room, so that a new store might do better.
  bool overflowed() const { return paintings_ > mostPaintings; }

  std::vector<PackedCorner> corners;
  std::vector<Upload> uploads;  // For the reader to take.

 private:
  static constexpr size_t parts = layerCount + 2;

  Entry& entryOf(const Look& look, size_t part) {
    return entries_[(2 * static_cast<size_t>(look.kindred) + (look.standsFree ? 1 : 0)) * parts + part];
  }
  Entry add(const Sprig& sprig, const Look& look);
  void addSheet(const Sheet& sheet, Color second, const Look& look);
  void addPainting(const Painting& painting);

  std::array<Entry, 2 * kindredCount * parts> entries_{};
  uint32_t paintings_ = firstCutOut, painted_ = 0;  // The second has a bit for each bark and ground.
};

}  // namespace pleach
