#pragma once

#include <span>
#include <vector>

#include "scene/props/prop.hpp"

namespace pleach {

struct WireKind : PropKind {
  PointsKey through = add(row::points("through", {plusMinus(5), plusMinus(5), plusMinus(5)},
                                      "Its points, two at least. It runs straight from each to the next."));
  NumberKey radius = add(row::number("radius", "0.003", "units", upTo(0.05), "Its radius."));
  ColorKey color = add(row::color("color", "\"#6f767c\"", "Its colour."));

  WireKind();
  void check(Design& design, std::span<const Span> names, Diagnostics& diagnostics) const override;
  double piecesOf(const Block& prop) const override;
  std::vector<Solid> solidsOf(const Block& prop) const override;
  Color colorOf(const Block& prop) const override { return prop.color(color); }
};
extern const WireKind wireKind;

}  // namespace pleach
