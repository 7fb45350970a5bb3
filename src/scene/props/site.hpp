#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "scene/props/prop.hpp"

namespace pleach {

// It has no solids: Fixtures stands its file's triangles in the scene.
struct SiteKind : PropKind {
  enum class Up : uint8_t { Y, Z };
  enum class Look : uint8_t { Own, White };
  // For each choice of `units`.
  static constexpr std::array metres{1.0, 0.01, 0.001, 0.3048, 0.0254};

  TextKey file =
      add(row::file("file", "A GLB, glTF, OBJ, STL or PLY file, in or under the design's folder."));
  ChoiceKey<Up> upAxis = add(row::choice<Up>(
      "up", {"y", "z"}, "Which of the file's axes is up. With `z`, its x y z stand as x z -y."));
  ChoiceKey<> units =
      add(row::choice("units", {"m", "cm", "mm", "ft", "in"}, "What the file's numbers measure."));
  PointKey origin = add(row::triple("origin", "0 0 0", "the file's",
                                    {-limits::siteCoordinate, limits::siteCoordinate, -50, 50},
                                    "The point of the file that stands on `at`."));
  PointKey at = add(row::triple("at", "0 0 0", "units", plusMinus(20), "Where it stands."));
  PointKey turn = add(row::turn());
  WordKey omit = add(
      fixed(row::texts("omit", "Named parts that are left out altogether: they neither block nor shade.")));
  WordKey hide = add(group(
      "Look",
      fixed(looksOnly(row::texts("hide", "Named parts that are not drawn. They still block and shade.")))));
  ChoiceKey<Look> look = add(fixed(
      looksOnly(row::choice<Look>("look", {"own", "white"}, "In its own colours, or as a white model."))));
  FlagKey real = add(fixed(looksOnly(row::flag(
      "real", "true", "It is really there, so in AR it is not drawn, and hides what is behind it."))));

  SiteKind();
  void check(Design& design, std::span<const Span> names, Diagnostics& diagnostics) const override;
  std::vector<Solid> solidsOf(const Block& /*prop*/) const override { return {}; }
  Color colorOf(const Block& /*prop*/) const override { return rgb(0xf4f2ed); }
  bool isReal(const Block& prop) const override { return prop.flag(real); }
};
extern const SiteKind siteKind;

}  // namespace pleach
