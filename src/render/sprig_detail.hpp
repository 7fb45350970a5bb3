// How finely each leaf is drawn. Near by it has its blades, which lie down on its card as it recedes, before
// the card takes their place. Further off, ever fewer cards are drawn ever larger, with the same area in all
// (Cook, Halstead, Planck and Ryu 2007). So nothing appears or vanishes at once.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "render/draw_list.hpp"
#include "render/sprig_store.hpp"
#include "shapes/patch.hpp"

namespace pleach {

// A copy of a Sheet, as shaders/sprig.vert reads it.
struct PlacedSheet {
  Vec3 position;
  uint32_t sheetAndLift;  // The upper byte goes from lying on the card to standing free.
  uint32_t rotationXY, rotationZW;
  float size;
  Color color;
};
static_assert(sizeof(PlacedSheet) == 32);

class SprigDetail {
 public:
  // Returns whether the sheets have changed. No card is smaller than `leastPixels`. Very many leaves take
  // several calls, unless the sheets that there are pass the budget.
  bool update(const ShapeMirror& shapes, const Dress& dress, bool changed, const View& view,
              size_t triangleBudget, float leastPixels);
  // Whether another update would do more with the same arguments.
  bool unfinished() const { return outdated_ || sweep_.has_value(); }
  size_t triangles() const { return 8 * sheets[0].size() + 4 * sheets[1].size(); }

  std::array<std::vector<PlacedSheet>, 2> sheets;  // The fine, and the coarse.
  SprigStore store;

 private:
  // The next sheets, as far as they have been made.
  struct Sweep {
    std::array<std::vector<PlacedSheet>, 2> sheets;
    size_t layer = 0;
    uint32_t leaf = 0;
    float nearest = infinity;
    size_t wanted = 0;  // Triangles. Those past the budget are counted, and not kept.
    bool overshot = false;
  };

  void beginSweep(bool overshot);
  // Each looks at up to `most` leaves, and returns whether the sweep is done.
  bool fitBudget(const ShapeMirror& shapes, const Dress& dress, size_t most);
  bool build(const ShapeMirror& shapes, const Dress& dress, size_t most);
  void place(const Instance& instance, SprigStore::Entry entry, float rank, float distance);

  Vec3 eye_{0};
  float pixelAngle_ = 0, leastPixels_ = 0, coarseness_ = 1, nearest_ = infinity;
  size_t budget_ = 0;
  std::optional<Sweep> sweep_;
  bool outdated_ = false, neverFits_ = false;
};

}  // namespace pleach
