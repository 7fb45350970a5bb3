// Breeding by eye: the generations so far, their ratings, and how the twelve tiles are turned. A worker makes
// the offspring and grows them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "render/draw_list.hpp"
#include "shapes/patch.hpp"
#include "shapes/tiles.hpp"
#include "studio/screen_input.hpp"
#include "studio/tools/toolbox.hpp"

namespace pleach {

class BreedingGrid {
 public:
  struct Brood {
    std::vector<std::string> texts;
    std::vector<uint8_t> ratings;  // From 0 to 10.
  };

  TileLayout layout;
  ShapeMirror shapes;
  std::string taken;  // A design that the person wants opened. The shell clears it.

  // Goes on with the last broods if the design is one of theirs.
  void open(const std::string& design);
  bool isOpen() const { return open_; }
  // "breed", "earlier", "regrow", "close", "take N" or "rate N RATING". Returns false for anything else.
  bool run(std::string_view command);
  std::vector<Choice> choices() const;

  // While it waits, brood() holds the parents of the one that is wanted.
  bool waiting() const { return waiting_; }
  const Brood& brood() const { return broods_.back(); }
  size_t generation() const { return broods_.size() - 1; }
  // Changes whenever another brood is to be shown.
  uint32_t revision() const { return revision_; }
  void deliver(std::vector<std::string> texts);

  // A drag turns a tile, two fingers or the wheel zoom it, and a tap makes it a favourite or not.
  void handle(const ScreenEvent& event, Vec2 screen);
  void zoom(Vec2 pixel, Vec2 screen, float factor);
  std::optional<size_t> plotAlong(const Ray& ray) const;
  void turn(size_t tile, Vec2 radians);
  void favour(size_t tile);

  // Returns whether they are still growing.
  bool advance(float seconds);
  DrawList onScreen(Vec2 screen, float pixelRatio);
  // Without views. The person stands at the origin, and a unit is a metre.
  DrawList inRoom();

 private:
  size_t tileAt(Vec2 pixel, Vec2 screen) const;

  std::vector<Brood> broods_{1};
  bool open_ = false, waiting_ = false;
  uint32_t revision_ = 0;
  size_t touched_ = 0;
  std::map<int, Vec2> fingers_;
  float dragged_ = 0;
};

}  // namespace pleach
