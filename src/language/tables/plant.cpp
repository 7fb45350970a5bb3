#include "language/tables/tables.hpp"

namespace pleach {

using namespace row;

namespace {

constexpr Words shoot = "Tip -> Tip Side; Side -> Side Side";

constexpr Words bean = R"(speed 0.006; twining 1; wander 0.25; bending 0.6; phototropism 0.6
branching 1.6; side-life 34; angle 70; spread 0.5; life 620
radius 0.0035; thickening 0.3; color "#6f8f3c"
leaf trefoil; leaf-size 0.2; leaf-every 18; leaf-color "#4d8a32"; flower-color "#e03a22"
Tip -> Tip Side; Side -> Flower*3)";

constexpr Words ivy = R"(speed 0.005; creeping 1; wander 0.8; gravitropism 0.62; phototropism 0.4; bending 1.5
branching 1.7; side-life 230; vigor 0.5; angle 70; spread 0.6; life 560; lignify 60
radius 0.003; thickening 0.3; color "#5e4a36"
leaf lobed; leaf-size 0.1; leaf-every 10; leaf-color "#2b5e2e"
axiom Tip*3; Tip -> Tip Side; Side -> Side Side)";

constexpr Words shrub = R"(speed 0.003; wander 0.5; gravitropism 0.9; phototropism 0.4; bending 0.25
branching 3; side-life 170; vigor 0.55; angle 44; spread 0.8; life 300; lignify 80
radius 0.002; thickening 0.55; color "#5b4636"
leaf oval; leaf-size 0.075; leaf-every 8; leaf-color "#44772f"; bare 0.006; flower-color "#f4e9f2"
axiom Tip*7; Tip -> Tip Side; Side -> Side Side : 0.93; Side -> Flower*4 : 0.07)";

constexpr Words tree = R"(speed 0.01; wander 0.3; phototropism 0.1; bending 0.25
branching 5; side-life 390; vigor 0.5; angle 70; spread 0.88; life 500; trunk 150; lignify 80
radius 0.005; thickening 1; color "#54402f"
leaf spray; leaf-size 0.34; leaf-every 11; leaf-color "#4f7f2d"; bare 0.013
Tip -> Tip Side; Side -> Side Side)";

}  // namespace

Table plantTable() {
  constexpr Range steps{0, limits::steps, 0, 1000};
  constexpr Range strength{0, 100, 0, 3};
  return {
      Kind::Plant,
      "plant",
      "A plant that answers to light, weight, wind and props.",
      {
          fixed(choice("preset", {"shoot", "bean", "ivy", "shrub", "tree"},
                       "Replaces the defaults below, and the rules.")),
          fixed(triple("at", "0 0 0", "units", within(5), "Its foot.")),
          fixed(number("scale", "1", "", {0.001, 1e4, 0.1, 10},
                       "Multiplies `radius`, `leaf-size` and `bare`, and `speed` unless that is given.")),
          number("speed", "0.01", "units a step", {0, 1e4, 0, 0.1}, "How fast a main tip grows."),
          integer("life", "0", "steps", steps, "How long a main tip grows; 0 is for ever."),

          group("Direction", number("phototropism", "1", "", {-100, 100, 0, 3}, "The urge toward light.")),
          number("gravitropism", "1", "", strength, "The urge along `toward`."),
          triple("toward", "0 1 0", "", within(1), "Which way is up, for this plant."),
          number("wander", "0", "", strength, "The urge in a direction that drifts at random."),
          number("twining", "0", "", between(-1, 1),
                 "How readily it winds up a pole: anticlockwise from above, or clockwise if negative."),
          number("creeping", "0", "", share, "How readily it clings to a panel or pole."),
          number("hang", "0", "units", upTo(5), "How far below its foot it may reach."),

          group("Branching", number("branching", "0.6", "", {0, 100, 0, 6},
                                    "How often in 100 steps a main tip's nutrition fires its rule, with no "
                                    "light. Light adds up to half. 0 is never.")),
          fixed(plain("axiom", Type::Word, "Tip", "The first tips.")),
          integer("trunk", "0", "steps", steps, "How long the plant grows before it first branches."),
          number("angle", "50", "degrees", between(0, 120), "Between a new side shoot and its parent."),
          number("spread", "0", "", share, "How far side shoots keep their direction, and do not turn up."),
          integer("side-life", "70", "steps", {1, limits::steps, 1, 500},
                  "How long a side shoot of a main stem grows."),
          number("vigor", "0.5", "", share, "The share of that life which each further order of shoots has."),

          group("Wood", number("bending", "1", "", strength,
                               "How far young wood gives to weight and wind; 0 is not at all.")),
          integer("lignify", "120", "steps", {8, 10000, 8, 500}, "How long wood takes to become rigid."),
          number("radius", "0.004", "units", {1e-6, 1e4, 0.0001, 0.1}, "The radius of new growth."),
          number("thickening", "0.5", "", strength, "How much a stem widens with what it supplies."),
          plain("color", Type::Color, "\"#7a6540\"", "The colour of rigid wood."),
          plain("shoot-color", Type::Color, "\"#8fb84a\"", "The colour of new growth."),

          group("Leaves",
                fixed(choice("leaf", {"oval", "trefoil", "lobed", "spray", "none"}, "The leaves' shape."))),
          fixed(number("leaf-size", "0.12", "units", {1e-4, 1e4, 0.01, 1}, "A grown leaf's length.")),
          integer("leaf-every", "12", "steps", {4, limits::steps, 4, 60}, "How often a tip leaves a leaf."),
          number("bare", "0", "units", upTo(0.1),
                 "Wood thicker than this radius sheds its leaves; 0 is never."),
          plain("leaf-color", Type::Color, "\"#56923a\"", "The leaves' colour."),
          plain("flower-color", Type::Color, "\"#f2c14e\"", "The flowers' colour."),
          lock(),
      },
      true,
      {shoot, bean, ivy, shrub, tree}};
}

}  // namespace pleach
