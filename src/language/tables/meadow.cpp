#include "language/tables/tables.hpp"

namespace pleach {

using namespace row;

namespace {

Property shapes(Words name, std::vector<Range> ranges, Words help) {
  return repeated({name, Type::Points, "", "units", std::move(ranges), help});
}

const std::vector<std::pair<Words, Words>> speciesPresets{
    {"grass", ""},
    {"tuft",
     R"(radius 0.04; height 0.24; mature 40; life 400; seeds 40; density 10; color "#6c9a3a"; flower-color "#b9a867")"},
    {"sedge",
     R"(radius 0.03; height 0.45; mature 40; life 300; seeds 40; density 6; thirst 0.3; color "#4f8a52"; flower-color "#6b4a2e")"},
    {"daisy",
     R"(radius 0.03; height 0.2; mature 22; life 200; seeds 40; density 25; flower-color "#fbfaf2")"},
    {"wheat",
     R"(radius 0.025; height 0.9; mature 18; life 110; seeds 30; density 6; thirst 0.25; tender 0.8; color "#86a544"; flower-color "#d9b45a")"},
    {"bluebell",
     R"(radius 0.018; height 0.26; mature 25; life 180; seeds 25; density 90; light 0.15; color "#3f7d3c"; flower-color "#5c5fd0")"},
    {"gilia",
     R"(radius 0.028; height 0.42; mature 25; life 160; seeds 40; density 12; flower-color "#c07ad6")"},
    {"tulip",
     R"(radius 0.06; height 0.45; mature 16; life 400; seeds 6; density 20; thirst 0.25; tender 1; color "#5a9460"; flower-color "#f4c20d")"},
    {"corn",
     R"(radius 0.14; height 2; mature 45; life 150; seeds 10; scatter 0.8; density 4; thirst 0.35; tender 1; color "#4f8f34"; flower-color "#d8bd68")"},
    {"bush",
     R"(radius 0.4; height 1.2; mature 500; life 5000; seeds 200; scatter 3; density 0.05; color "#44772f"; flower-color "#f0e4ec")"},
    {"tree",
     R"(radius 0.8; height 6; mature 3000; life 25000; seeds 400; scatter 9; density 0.02; thirst 0.05; color "#4f7f2d")"},
    {"birch",
     R"(radius 0.6; height 6.5; mature 2000; life 15000; seeds 400; scatter 12; density 0.02; thirst 0.05; color "#7ba63f")"},
    {"pine",
     R"(radius 0.7; height 7; mature 3500; life 28000; seeds 400; scatter 9; density 0.02; thirst 0; color "#2c5a3a")"},
};

}  // namespace

Table meadowTable() {
  return {
      Kind::Meadow,
      "meadow",
      "Level ground on which plants seed, compete and die. A step is half a day.",
      {
          fixed(triple("at", "0 0 0", "units", within(20), "Its centre.")),
          fixed({"size",
                 Type::Numbers,
                 "4 4",
                 "units",
                 {{0.01, 1e4, 1, 32}, {0.01, 1e4, 1, 32}},
                 "Along x and z."}),
          fixed(
              repeated(plain("sow", Type::Sowings, "grass 12000 daisy 250 bluebell 400 gilia 60 tuft 60",
                             "The first plants, of mixed ages: a species, a count and perhaps `in AREA`."))),
          number("rain", "5", "days", {0, 1e5, 0, 60}, "The mean time between showers; 0 is never."),
          number("drying", "0.04", "a day", {0, 1, 0, 0.3}, "The share of its moisture that the soil loses."),
          number("pests", "0", "a day", {0, 1, 0, 0.3}, "How fast pests break out and multiply."),
          plain("color", Type::Color, "\"#6a5238\"", "Of dry soil."),
          plain("path-color", Type::Color, "\"#cdc3ab\"", "Of paths."),
          fixed(choice(
              "checks", {"due", "all"},
              "Which plants are checked for overlap in a step. The result is the same, and `all` is slow.")),
      }};
}

Table speciesTable() {
  Table table{
      Kind::Species,
      "species",
      "A kind of meadow plant. Each preset is a species already, and a block of its name changes it.",
      {
          choice("preset", {""}, "Gives its form, and replaces the defaults below."),
          names("shape", Kind::LSystem,
                "A plant or an L-system whose growth is its form. Unless that has an `at`, it grows nowhere "
                "else."),
          number("radius", "0.011", "units", {0.001, 100, 0.005, 1},
                 "Of its ecological neighbourhood when grown."),
          number("height", "0.17", "units", {0.001, 1000, 0.05, 8}, "When grown."),
          group("Life",
                number("mature", "20", "days", {0.5, 29000, 1, 400}, "How long it grows before it seeds.")),
          number("life", "120", "days", {1, 29000, 10, 1000}, "The longest that one lives."),
          number("seeds", "7", "", {0, 1000, 0, 60}, "How many it sheds in its life."),
          number("scatter", "0.35", "units", upTo(5), "How far they fly."),
          number("density", "2000", "per unit²", upTo(2000), "It seeds less as the meadow nears this many."),
          number("strength", "1", "", {0.001, 1000, 0.1, 5},
                 "Of two that overlap, the one with less radius times strength dies."),
          group("Needs", number("thirst", "0.12", "", share, "It suffers in soil drier than this.")),
          number("light", "0.5", "", share, "It suffers with less than this share of daylight."),
          number("tender", "0.2", "", share, "How much it suffers from pests."),
          group("Look", plain("color", Type::Color, "\"#5f9636\"", "Of its leaves.")),
          plain("flower-color", Type::Color, "\"#a9b060\"", "Of its flowers or ears."),
      }};
  table.properties[0].choices.clear();
  for (const auto& [name, body] : speciesPresets) {
    table.properties[0].choices.push_back(name);
    table.presets.push_back(body);
  }
  table.properties[0].fallback = speciesPresets[0].first;
  for (Property& property : table.properties) property.fixedAtStart = true;
  return table;
}

Table areaTable() {
  constexpr Range place = within(20);
  return {Kind::Area,
          "area",
          "A part of the ground, seen from above: all its shapes together.",
          {
              shapes("rect", {place, place, place, place}, "From one corner's x and z to the other's."),
              shapes("circle", {place, place, upTo(10)}, "The centre's x and z, and the radius."),
              shapes("frame", {place, place, place, place}, "The rectangle that `painted` covers."),
              plain("painted", Type::Text, "\"\"", "What the brush or an image has marked."),
          }};
}

Table taskTable() {
  return {
      Kind::Task,
      "task",
      "Work for gardeners. Where it takes species, `all` is every one.",
      {
          names("in", Kind::Area, "It is done only in these areas. Left out, that is the whole meadow."),
          names("outside", Kind::Area, "And never in these."),
          group("Work", names("kill", Kind::Species, "Pulls these out.")),
          names("cut", Kind::Species, "Mows these, which then do not seed until they have grown back."),
          names("water", Kind::Species, "Soaks the soil under these."),
          names("spray", Kind::Species, "Rids the soil under these of pests for a month."),
          names("spare", Kind::Species, "Exempts these from `kill` and `cut`."),
          names("seed", Kind::Species, "Plants these where none stands, digging out what is in the way."),
          names("positions", Kind::Area, "Seeds only in these areas."),
          number("spacing", "0", "units", upTo(2), "Between what it seeds; 0 is as close as they can grow."),
          plain("pave", Type::Flag, "false", "Lays a path, on which nothing grows."),
      }};
}

Table gardenerTable() {
  constexpr Range days{0, 1e7, 0, 365};
  return {
      Kind::Gardener,
      "gardener",
      "Agents that visit a meadow and do tasks. The meadow's time stands still while they work.",
      {
          names("tasks", Kind::Task, "What they do."),
          names("meadow", Kind::Meadow, "Where. Left out, it is the first."),
          integer("count", "1", "", {1, 200, 1, 12}, "How many come."),
          group("Visits", number("first", "0", "days", {-1, 1e7, -1, 365},
                                 "Their first visit, after this block appears; -1 waits to be called.")),
          number("every", "0", "days", days, "Between visits; 0 is only once."),
          integer("visits", "0", "", {0, 1e7, 0, 20}, "The most scheduled visits; 0 is no limit."),
          number("dry", "0", "", share, "They also come when the soil that they water is drier than this."),
          number("hours", "2", "hours", {0, 1000, 0, 12},
                 "They leave by then, or when nothing is left. An hour is 600 moves."),
          group("Sight",
                choice("mode", {"nearest", "density"},
                       "They head for the nearest work in view, or for the busiest of seven strips of it.")),
          number("field", "140", "degrees", between(10, 360), "The full angle of their view."),
          number("sight", "0.9", "units", {0.01, 1e4, 0.1, 5}, "How far they see."),
          group("Motion",
                choice("walk", {"random", "directed"}, "Wherever the work leads, or to and fro in rows.")),
          number("bearing", "0", "degrees", between(0, 360), "Of the rows, clockwise from -z."),
          number("reach", "0.4", "units", {0.01, 1e4, 0.05, 2},
                 "How far they work round them. It is also the length of a move."),
          number("apart", "1", "units", upTo(5), "The distance that they keep while busy."),
          integer("pace", "3", "moves a step", {1, 100'000, 1, 30}, "How fast their work is shown."),
          plain("color", Type::Color, "\"#3f6f9a\"", "Of their overalls."),
      }};
}

}  // namespace pleach
