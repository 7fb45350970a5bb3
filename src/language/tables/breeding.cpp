#include "language/tables/tables.hpp"

namespace pleach {

using namespace row;

Table breederTable() {
  return {Kind::Breeder,
          "breeder",
          "A sphere that acts on the swarms' agents inside it, when called or at a set frequency.",
          {
              choice("does", {"energize", "copy", "mutate", "cross", "move"},
                     "Revives them, doubles them, changes their grammar, mixes their groups' grammars, or "
                     "shifts them."),
              triple("at", "0 1 0", "units", within(50), "Its centre."),
              number("radius", "1", "units", upTo(20), "Its size."),
              integer("every", "0", "steps", {0, limits::steps, 0, 200},
                      "How often it acts by itself; 0 is never."),
              triple("by", "0 1 0", "units", within(20), "How far `move` shifts them."),
              integer("changes", "2", "", between(1, 20), "How many `mutate` makes."),
          }};
}

Table fitnessTable() {
  constexpr Range weight{-1000, 1000, 0, 10};

  return {Kind::Fitness,
          "fitness",
          "What automatic evolution rewards. Each number weighs one term.",
          {
              number("shape", "1", "", weight,
                     "The share of the volumes that is built in, less what is built outside."),
              number("company", "1", "", weight, "Agents that see about half of the others."),
              number("variety", "1", "", weight, "About 100 pieces and 100 agents, for little work."),
              number("stigmergy", "0.5", "", weight, "Rules that fire on a smell or a sight."),
              number("material", "0", "per m³", weight, "Is taken off for what is built."),
              number("shade", "0", "", weight, "The share of the ground in `over` that is shaded."),
              names("over", Kind::Area, "The areas for `shade`."),
              integer("budget", "2000000", "checks", {1, 4e9, 1e4, 1e8},
                      "A genome that needs more work is cut off, and is the least fit."),
          }};
}

Table viewTable() {
  return {Kind::View,
          "view",
          "A saved place of the camera.",
          {
              triple("target", "0 1 0", "units", within(10), "What it looks at."),
              number("yaw", "0", "degrees", between(-360, 360), "Round the vertical, from +z toward +x."),
              number("pitch", "15", "degrees", between(-90, 90), "Above the level."),
              number("distance", "5", "units", upTo(100), "From the target."),
          }};
}

}  // namespace pleach
