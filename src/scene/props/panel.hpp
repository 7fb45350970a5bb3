#pragma once

#include <vector>

#include "scene/props/prop.hpp"

namespace pleach {

struct PanelKind : PropKind {
  PointKey at = add(row::triple("at", "0 0.5 0", "units", plusMinus(5), "Its centre."));
  PointKey size = add(
      row::triple("size", "1 1 0.04", "units", upTo(5), "Its sides, along x, y and z before it is turned."));
  PointKey turn = add(row::turn());
  ColorKey color = add(row::color("color", "\"#d9d2c3\"", "Its colour."));
  FlagKey real = add(
      row::flag("real", "false", "It stands for something that is really there, so AR does not draw it."));

  PanelKind();
  std::vector<Solid> solidsOf(const Block& prop) const override;
  Color colorOf(const Block& prop) const override { return prop.color(color); }
  bool isReal(const Block& prop) const override { return prop.flag(real); }
};
extern const PanelKind panelKind;

}  // namespace pleach
