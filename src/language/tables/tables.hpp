// The tables, and the shorthand in which they are written.
#pragma once

#include <utility>

#include "base/limits.hpp"
#include "language/table.hpp"

namespace pleach {

Table gardenTable();
Table agentTable();
Table swarmTable();
Table plantTable();
Table lampTable();
Table panelTable();
Table poleTable();
Table sunTable();
Table windTable();
Table braidTable();
Table volumeTable();
Table lsystemTable();
Table meadowTable();
Table speciesTable();
Table areaTable();
Table taskTable();
Table gardenerTable();
Table breederTable();
Table fitnessTable();
Table viewTable();
Table goalTable();
Table controllerTable();

namespace row {

using Words = std::string_view;

inline constexpr Range share{0, 1, 0, 1};
constexpr Range upTo(double usual) { return {0, limits::coordinate, 0, usual}; }
constexpr Range within(double usual) { return {-limits::coordinate, limits::coordinate, -usual, usual}; }
constexpr Range between(double low, double high) { return {low, high, low, high}; }

inline Property number(Words name, Words fallback, Words unit, Range range, Words help) {
  return {name, Type::Numbers, fallback, unit, {range}, help};
}
inline Property integer(Words name, Words fallback, Words unit, Range range, Words help) {
  return {name, Type::Integer, fallback, unit, {range}, help};
}
inline Property triple(Words name, Words fallback, Words unit, Range range, Words help) {
  return {name, Type::Numbers, fallback, unit, {range, range, range}, help};
}
inline Property plain(Words name, Type type, Words fallback, Words help) {
  return {name, type, fallback, "", {}, help};
}
inline Property choice(Words name, std::vector<Words> choices, Words help) {
  const Words first = choices[0];
  return {name, Type::Choice, first, "", {}, help, "", std::move(choices)};
}

inline Property turn() {
  return triple("turn", "0 0 0", "degrees", {-360, 360, -180, 180},
                "About x, y and z. The turn about z is made first, and about y last.");
}

inline Property group(Words heading, Property first) {
  first.group = heading;
  return first;
}
inline Property names(Words name, Kind of, Words help) {
  Property property = plain(name, Type::Names, "", help);
  property.refersTo = of;
  return property;
}

inline Property repeated(Property property) {
  property.repeats = true;
  return property;
}

inline Property fixed(Property property) {
  property.fixedAtStart = true;
  return property;
}

inline Property lock() {
  return group("Breeding",
               fixed(plain("lock", Type::Names, "",
                           "What breeding leaves alone: properties, constants, `rules` or `all`.")));
}

}  // namespace row
}  // namespace pleach
