#pragma once

#include <cstddef>
#include <vector>

#include "scene/props/prop.hpp"

namespace pleach {

struct TrellisKind : PropKind {
  PointKey at = add(row::triple("at", "0 1 0", "units", plusMinus(5), "Its centre."));
  NumbersKey size = add(row::numbers("size", "2 2", "units", {upTo(10), upTo(10)},
                                     "Its width and height, along x and y before it is turned."));
  PointKey turn = add(row::turn());
  NumbersKey spacing = add(row::numbers("spacing", "0.25 0.25", "units", {upTo(1), upTo(1)},
                                        "Between the upright wires, from the left, and between the level "
                                        "ones, from below. Each edge has one, so "
                                        "the last bay may be smaller. At 0 there are none that way."));
  NumberKey radius = add(row::number("radius", "0.003", "units", upTo(0.05), "Of each wire."));
  ColorKey color = add(row::color("color", "\"#6f767c\"", "Its colour."));

  TrellisKind();
  double piecesOf(const Block& prop) const override { return wiresOf(prop, 0) + wiresOf(prop, 1); }
  std::vector<Solid> solidsOf(const Block& prop) const override;
  Color colorOf(const Block& prop) const override { return prop.color(color); }

 private:
  // How many stand one after another along x, or along y.
  double wiresOf(const Block& prop, size_t axis) const;
};
extern const TrellisKind trellisKind;

}  // namespace pleach
