#pragma once

#include <cstdint>
#include <span>

#include "language/kind.hpp"

namespace pleach {

enum class Pattern : uint8_t { Flat, Tube, Twist };

struct BraidKind : Kind {
  enum class Control : uint8_t { Local, Loom };

  ChoiceKey<Pattern> pattern = add(fixed(
      row::choice<Pattern>("pattern", {"flat", "tube", "twist"},
                           "A plait of 3 or more threads, a tube of an even number from 4, or a rope.")));
  ChoiceKey<Control> control = add(
      fixed(row::choice<Control>("control", {"local", "loom"},
                                 "Each agent decides from its neighbours, or one program leads them all.")));
  IntegerKey threads = add(
      row::integer("threads", "6", "", between(2, 24),
                   "How many; a twist has 2 unless told. Lowering it in the timeline takes agents out of the "
                   "middle."));
  PointKey at = add(fixed(row::triple("at", "0 0 0", "units", plusMinus(5), "Where it starts.")));
  PointKey toward = add(fixed(row::triple("toward", "0 1 0", "", plusMinus(1),
                                          "The way it sets out, unless a cylinder or an arc leads it.")));
  NumberKey speed =
      add(row::number("speed", "0.005", "units a step", {0, 1e4, 0, 0.1}, "How fast it advances."));
  NumberKey noise = add(row::number("noise", "0.3", "", share,
                                    "How much each agent's pace and reach vary, under `control local`."));
  NumberKey radius =
      add(group("Look", fixed(row::number("radius", "0.012", "units", {1e-5, 1e4, 0.001, 0.2},
                                          "A thread's radius, which sets the size of the whole braid."))));
  ColorKey color = add(row::color("color", "\"#c79a56\"", "The colour of every other thread."));
  ColorKey secondColor = add(row::color("second-color", "\"#8a5a32\"", "The colour of the rest."));

  BraidKind();
  void check(Design& design, std::span<const Span> names, Diagnostics& diagnostics) const override;
};
extern const BraidKind braidKind;

}  // namespace pleach
