// What each species looks like, as numbers from which its textures are painted. They change no growth.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>

#include "shapes/shapes.hpp"

namespace pleach {

enum class Kindred : uint8_t {
  None,    // A trail or a figure, which has no true size.
  Thread,  // Nor has this,
  Smooth,  // nor this, which has no grain either.
  Plain,
  LondonPlane,
  Lime,
  Birch,
  NorwayMaple,
  RedOak,
  Apple,
  Wisteria,
  Hop,
  RunnerBean,
  Grape,
  BostonIvy,
  EnglishIvy,
};
inline constexpr size_t kindredCount = 16;

// Lengths are hundredths of the midrib, from where the stalk joins it.
struct BladeForm {
  // Pairs of x and y, up one side to the tip. A negative x marks a point, where the rest is rounded.
  std::initializer_list<int8_t> outline;
  std::initializer_list<int8_t> ribs;  // The ends of its other main veins, likewise.
  bool palmate;                        // Those start at the stalk, and not along the midrib.
  uint8_t stalk, teeth, toothDepth, sideVeins;
  uint8_t veinLightness;  // Per cent more than the blade's.
};

// Counts are across a tile of bark, which is half as wide as it is long.
struct BarkForm {
  uint8_t platesAround, platesAlong;
  uint8_t furrow, depth;  // Per cent of a plate's width, and of its light.
  uint8_t patches;        // Per cent by which flakes differ in colour.
  int8_t lenticels;       // Per cent by which they are lighter.
  uint8_t matureAt;       // The radius, in millimetres, at which it is half cracked.
  Color twig;
};

// Flowers or fruit.
struct Ornament {
  enum class Form : uint8_t { None, Cluster, Raceme, Catkin, Keys, Bunch, Ball };

  Form form;
  Color color;
  Color second;  // A flower's heart, or fruit that is not ripe.
  uint16_t millimetres;
  int16_t from, to;  // Days since bud break.
  uint8_t share;     // Per cent of the leaves, or of their twigs, that have one.
};

struct Likeness {
  Layer layer;  // Which its blade is meant for.
  BladeForm blade;
  uint8_t bladesOnATwig;
  bool opposite;
  uint8_t gloss;  // Per cent.
  BarkForm bark;
  uint8_t bearsFrom;  // Years since it was planted.
  Ornament flowers, fruit;
};

const Likeness& likenessOf(Kindred kindred);

}  // namespace pleach
