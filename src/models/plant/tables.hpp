#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "base/limits.hpp"
#include "growth/genes/heritable.hpp"
#include "scene/meeting.hpp"

namespace pleach {

// What the symbols of a plant's rules stand for.
enum class TipKind : uint8_t { Tip, Side, Flower };
inline constexpr std::array<std::string_view, 3> tipKindNames{"Tip", "Side", "Flower"};

struct PlantKind : HeritableKind {
  enum class Leaf : uint8_t { Oval, Trefoil, Lobed, Spray, None };
  static constexpr Range duration{0, limits::steps, 0, 1000};
  static constexpr Range urge{0, 100, 0, 3};

  ChoiceKey<> preset = add(fixed(row::choice("preset", {"shoot", "bean", "ivy", "shrub", "tree"},
                                             "Replaces the defaults below, and the rules.")));
  PointKey at = add(fixed(unbred(row::triple("at", "0 0 0", "units", plusMinus(5), "Its foot."))));
  NumberKey scale = add(fixed(
      unbred(row::number("scale", "1", "", {0.001, 1e4, 0.1, 10},
                         "Multiplies `radius`, `leaf-size` and `bare`, and `speed` unless that is given."))));
  NumberKey speed = add(
      unbred(row::number("speed", "0.01", "units a step", {0, 1e4, 0, 0.1}, "How fast a main tip grows.")));
  IntegerKey life =
      add(unbred(row::integer("life", "0", "steps", duration, "How long a main tip grows; 0 is for ever.")));
  NumberKey phototropism = add(
      group("Direction", row::number("phototropism", "1", "", {-100, 100, 0, 3}, "The urge toward light.")));
  NumberKey gravitropism = add(row::number("gravitropism", "1", "", urge, "The urge along `toward`."));
  PointKey toward =
      add(unbred(row::triple("toward", "0 1 0", "", plusMinus(1), "Which way is up, for this plant.")));
  NumberKey wander =
      add(row::number("wander", "0", "", urge, "The urge in a direction that drifts at random."));
  NumberKey twining =
      add(row::number("twining", "0", "", between(-1, 1),
                      "How readily it winds up a pole: anticlockwise from above, or clockwise if negative."));
  NumberKey creeping =
      add(row::number("creeping", "0", "", share, "How readily it clings to a panel or pole."));
  NumberKey hang =
      add(unbred(row::number("hang", "0", "units", upTo(5), "How far below its foot it may reach.")));
  NumberKey branching = add(
      group("Branching", row::number("branching", "0.6", "", {0, 100, 0, 6},
                                     "How often in 100 steps a main tip's nutrition fires its rule, with no "
                                     "light. Light adds up to half. 0 is never.")));
  WordKey axiom = add(fixed(row::word("axiom", "Tip", "The first tips.")));
  IntegerKey trunk = add(
      row::integer("trunk", "0", "steps", duration, "How long the plant grows before it first branches."));
  NumberKey angle =
      add(row::number("angle", "50", "degrees", between(0, 120), "Between a new side shoot and its parent."));
  NumberKey spread = add(
      row::number("spread", "0", "", share, "How far side shoots keep their direction, and do not turn up."));
  IntegerKey sideLife = add(row::integer("side-life", "70", "steps", {1, limits::steps, 1, 500},
                                         "How long a side shoot of a main stem grows."));
  NumberKey vigor = add(row::number("vigor", "0.5", "", share,
                                    "The share of that life which each further order of shoots has."));
  NumberKey bending =
      add(group("Wood", row::number("bending", "1", "", urge,
                                    "How far young wood gives to weight and wind; 0 is not at all.")));
  IntegerKey lignify = add(unbred(
      row::integer("lignify", "120", "steps", {8, 10000, 8, 500}, "How long wood takes to become rigid.")));
  NumberKey radius =
      add(row::number("radius", "0.004", "units", {1e-6, 1e4, 0.0001, 0.1}, "The radius of new growth."));
  NumberKey thickening =
      add(row::number("thickening", "0.5", "", urge, "How much a stem widens with what it supplies."));
  ColorKey color = add(row::color("color", "\"#7a6540\"", "The colour of rigid wood."));
  ColorKey shootColor = add(row::color("shoot-color", "\"#8fb84a\"", "The colour of new growth."));
  ChoiceKey<Leaf> leaf = add(group(
      "Leaves",
      fixed(row::choice<Leaf>("leaf", {"oval", "trefoil", "lobed", "spray", "none"}, "The leaves' shape."))));
  NumberKey leafSize =
      add(fixed(row::number("leaf-size", "0.12", "units", {1e-4, 1e4, 0.01, 1}, "A grown leaf's length.")));
  IntegerKey leafEvery = add(
      row::integer("leaf-every", "12", "steps", {4, limits::steps, 4, 60}, "How often a tip leaves a leaf."));
  NumberKey bare = add(row::number("bare", "0", "units", upTo(0.1),
                                   "Wood thicker than this radius sheds its leaves; 0 is never."));
  ColorKey leafColor = add(row::color("leaf-color", "\"#56923a\"", "The leaves' colour."));
  ColorKey flowerColor = add(row::color("flower-color", "\"#f2c14e\"", "The flowers' colour."));
  ChoiceKey<StoppedBy> stoppedBy = add(stoppedByRow(
      StoppedBy::Nothing,
      "What it climbs and cannot pass: anything with a body but itself, or only props and braids."));
  ChoiceKey<ShadedBy> shadedBy = add(shadedByRow(ShadedBy::Estimate,
                                                 "What takes its light: anything with a body; props and "
                                                 "braids; or those and an estimate of plants' leaves."));
  WordKey lock = add(row::lock());

  PlantKind();
  void check(Design& design, std::span<const Span> names, Diagnostics& diagnostics) const override;
  uint32_t stepsToShape(const Block& block) const override;
  void mutateGrammar(Genes& genes, size_t block, Random& random, bool mayAddBlocks) const override;
};
extern const PlantKind plantKind;

}  // namespace pleach
