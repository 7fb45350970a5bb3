#include "language/tables/tables.hpp"

namespace pleach {

using namespace row;

Table lsystemTable() {
  const auto modules = [](Words name, Words help) { return fixed(plain(name, Type::Modules, "", help)); };
  return {
      Kind::LSystem,
      "lsystem",
      "An L-system: a word that rules rewrite, drawn by a turtle.",
      {
          modules("axiom", "The first word. Left out, it is the first rule's module."),
          integer("generations", "4", "", {0, 100'000, 0, 12}, "How often the word is rewritten."),
          number("angle", "90", "degrees", {-3600, 3600, 0, 180}, "Of a turn with no parameter."),
          number("length", "1", "units", upTo(2), "Of a move with no parameter."),
          number(
              "fit", "0", "units", upTo(10),
              "Scales each generation so that its longest side is this, and stands it on `at`; 0 does not."),
          group("Place",
                fixed(triple("at", "0 0 0", "units", within(5), "Where the turtle starts, heading +y."))),
          turn(),
          triple("tropism", "0 -1 0", "", within(1), "The way that stems bend."),
          number("elasticity", "0", "", {-10, 10, 0, 0.5}, "How far each line bends toward `tropism`."),
          number("phototropism", "0", "", {-10, 10, 0, 0.5},
                 "How far each line bends toward the light on it."),
          group("Look",
                number("width", "0", "units", upTo(1), "Of the first line; 0 suits it to the figure.")),
          number("thinning", "0.7", "", {0.001, 1000, 0.3, 1},
                 "What `!` with no parameter multiplies the width by."),
          number("thickening", "0", "", share,
                 "A line is as wide as the number of tips that it carries, to this power."),
          number("widest", "0", "", {0, 1, 0, 0.2},
                 "All widths shrink until none is more than this share of the figure's size; 0 leaves them."),
          plain("color", Type::Color, "\"#46693a\"", "Colour 0, with which the turtle starts."),
          plain("colors", Type::Colors, "\"#56923a\" \"#8fb84a\"", "Colours 1, 2 and so on."),
          integer("color-steps", "1", "", {1, 10'000, 1, 32},
                  "Blends this many colour numbers from each to the next."),
          plain("cycle", Type::Flag, "false", "Past the last colour comes the first again."),
          number("leaf-size", "1", "lengths", upTo(8), "Of a leaf, flower or fruit with no parameter."),
          plain("leaf-color", Type::Color, "\"#56923a\"",
                "Of leaves, and of polygons where no rule sets a colour."),
          plain("flower-color", Type::Color, "\"#f2c14e\"", "Of flowers and fruit."),
          group("Grammar", fixed(integer("pace", "0", "steps", {0, 10'000, 0, 120},
                                         "How long a generation takes; 0 suits it to their number."))),
          modules("ignore", "The modules that contexts skip."),
          modules("consider", "The only modules that contexts do not skip."),
          modules("modules", "Names of several letters that no rule rewrites, with spaces between."),
          fixed(
              plain("loose-brackets", Type::Flag, "false", "Lets a rule open a branch that another closes.")),
          lock(),
      },
      true};
}

}  // namespace pleach
