#include "language/tables/tables.hpp"

namespace pleach {

using namespace row;

namespace {

Property limit(Words name, Words fallback, limits::Growth growth, Words help) {
  return integer(name, fallback, "", {1, growth.ceiling, growth.usual / 100, growth.ceiling}, help);
}

}  // namespace

Table gardenTable() {
  return {
      Kind::Garden,
      "garden",
      "Settings of the whole design. They stand outside any block.",
      {
          integer("garden", "1", "", between(1, 1), "The version of the format."),
          plain("title", Type::Text, "\"Untitled\"", "The design's name."),
          integer("seed", "1", "", {0, 4294967295.0, 0, 100}, "Picks the random numbers."),
          number("unit", "1", "metres", {1e-6, 1e3, 0.001, 1}, "The real length of one unit."),
          integer("steps", "600", "steps", {0, limits::steps, 1, 3000},
                  "Where growth pauses. Left out, L-systems finish."),
          group("Limits", limit("max-agents", "250000", limits::agents, "Growth stops at this many agents.")),
          limit("max-segments", "2000000", limits::segments, "Growth stops at this many segments."),
          limit("max-plants", "2000000", limits::plants, "Growth stops at this many plants in meadows."),
          limit("max-symbols", "20000000", limits::symbols,
                "An L-system stops before its word has more modules and parameters than this."),
          limit(
              "max-work", "300000000", limits::work,
              "Growth stops when one step would make more checks of neighbours, lights and props than this."),
      }};
}

}  // namespace pleach
