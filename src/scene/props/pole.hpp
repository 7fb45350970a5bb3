#pragma once

#include <vector>

#include "scene/props/prop.hpp"

namespace pleach {

struct PoleKind : PropKind {
  PointKey at = add(row::triple("at", "0 0 0", "units", plusMinus(5), "Its foot."));
  NumberKey height = add(row::number("height", "2", "units", upTo(10), "Its length."));
  NumberKey radius = add(row::number("radius", "0.03", "units", upTo(1), "Its radius."));
  PointKey turn = add(row::turn());
  ColorKey color = add(row::color("color", "\"#c2a06b\"", "Its colour."));

  PoleKind();
  std::vector<Solid> solidsOf(const Block& prop) const override;
  Color colorOf(const Block& prop) const override { return prop.color(color); }
};
extern const PoleKind poleKind;

}  // namespace pleach
