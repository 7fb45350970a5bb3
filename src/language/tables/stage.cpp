#include "language/tables/tables.hpp"

namespace pleach {

using namespace row;

namespace {

constexpr Range compass{-360, 360, 0, 360};
constexpr Range duration{0, limits::steps, 0, 600};

}  // namespace

Table lampTable() {
  return {Kind::Lamp,
          "lamp",
          "A lamp-bot: a robot with a spotlight that plants grow toward.",
          {
              plain("on", Type::Flag, "true", "Whether it shines."),
              triple("at", "1 1.5 0", "units", within(5), "Where the light is."),
              triple("aim", "0 0.5 0", "units", within(5), "The point that it shines at."),
              number("cone", "60", "degrees", {0, 360, 5, 160}, "The full angle of its light."),
              number("power", "1", "", {0, 100, 0, 3}, "How strongly it draws growth, at any distance."),
              group("Programme", {"schedule",
                                  Type::Numbers,
                                  "0 0 0",
                                  "steps",
                                  {duration, duration, duration},
                                  "On for this long, then off for this long, over and over, with the first "
                                  "on-time starting at this step. `0 0 0` is always on."}),
              {"path",
               Type::Points,
               "",
               "units",
               {within(5), within(5), within(5)},
               "It drives from `at` through these points and back, over and over, keeping its aim."},
              number("speed", "0.01", "units a step", upTo(1), "How fast it drives along its path."),
              group("Look", plain("color", Type::Color, "\"#ffd98a\"",
                                  "The colour of its light. Plants do not mind.")),
              number("size", "0.14", "units", upTo(10), "How large the robot is drawn."),
          }};
}

Table panelTable() {
  return {
      Kind::Panel,
      "panel",
      "A box that blocks light and growth. Some plants creep over it.",
      {
          triple("at", "0 0.5 0", "units", within(5), "Its centre."),
          triple("size", "1 1 0.04", "units", upTo(5), "Its sides, along x, y and z before it is turned."),
          turn(),
          plain("color", Type::Color, "\"#d9d2c3\"", "Its colour."),
          plain("real", Type::Flag, "false",
                "It stands for something that is really there, so AR does not draw it."),
      }};
}

Table poleTable() {
  return {Kind::Pole,
          "pole",
          "A cylinder that blocks light and growth. Some plants twine up it.",
          {
              triple("at", "0 0 0", "units", within(5), "Its foot."),
              number("height", "2", "units", upTo(10), "Its length."),
              number("radius", "0.03", "units", upTo(1), "Its radius."),
              turn(),
              plain("color", Type::Color, "\"#c2a06b\"", "Its colour."),
          }};
}

Table sunTable() {
  return {
      Kind::Sun,
      "sun",
      "A distant light. It covers everything while it is above the horizon.",
      {
          plain("on", Type::Flag, "true", "Whether it shines."),
          number("power", "1", "", {0, 100, 0, 3}, "How strongly it draws growth."),
          number("period", "0", "steps", duration, "How long an orbit or a day takes; at 0 it stands still."),
          group("In orbit",
                number("elevation", "50", "degrees", between(-90, 90), "Its height above the horizon.")),
          number("bearing", "220", "degrees", compass,
                 "Where it starts: clockwise from -z, seen from above."),
          group("Over a site",
                number("latitude", "48", "degrees", between(-90, 90),
                       "Giving this, `date` or `hour` places the sun by the calendar, not in orbit.")),
          {"date",
           Type::Integer,
           "6 21",
           "month, day",
           {between(1, 12), between(1, 31)},
           "The day of the year."},
          number("hour", "12", "", between(0, 24), "Solar time at step 0; at 12 the sun is highest."),
          number("heading", "0", "degrees", compass, "The compass heading of -z: 0 is north and 90 east."),
      }};
}

Table windTable() {
  return {Kind::Wind,
          "wind",
          "Wind, which pushes plants' tips and bends their young wood.",
          {
              number("strength", "0.3", "", {0, 10, 0, 2}, "At 1 it pushes as hard as weight pulls."),
              number("bearing", "90", "degrees", compass,
                     "Where it blows to: clockwise from -z, seen from above."),
              number("gusts", "0.5", "", share, "How much its strength and bearing vary."),
          }};
}

}  // namespace pleach
