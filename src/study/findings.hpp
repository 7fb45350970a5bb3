// What studying one design at one step finds, in metres, kilograms, hours and kWh/m².
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <tuple>
#include <vector>

#include "study/sensors.hpp"

namespace pleach {

struct Sunlight {
  float sunHours = 0;  // For which the sun's centre is in sight, whatever the clouds.
  float direct = 0, diffuse = 0;

  float total() const { return direct + diffuse; }
};

struct Shading {
  Sunlight grown, bare;

  // The share of the light that the plants take.
  float shade() const { return bare.total() > 0 ? std::max(1 - grown.total() / bare.total(), 0.0F) : 0; }
};

struct StudyFinding {
  std::string name, period;
  Sensors sensors;
  double area = 0;
  Shading mean;
  std::array<Shading, 12> months;  // Of the whole year, if that was asked for.
  std::vector<Shading> map;        // By sensor.

  auto fields() { return std::tie(name, period, sensors, area, mean, months, map); }
};

// A block. Its mass is that of all its copies, and the rest are their means.
struct PlantFinding {
  std::string name, species;
  uint32_t count = 0;
  bool diesBack = false;
  double height = 0, spread = 0, trunk = 0, leafArea = 0, mass = 0;

  auto fields() { return std::tie(name, species, count, diesBack, height, spread, trunk, leafArea, mass); }
};

struct LoadFinding {
  std::string name;
  double load = 0;

  auto fields() { return std::tie(name, load); }
};

// What stands at one step.
struct Stock {
  uint32_t step = 0;
  std::vector<double> covers;  // By study.
  std::vector<PlantFinding> plants;
  std::vector<LoadFinding> supports;
  double ground = 0;  // The mass that no support carries.

  auto fields() { return std::tie(step, covers, plants, supports, ground); }
};

// When a design's earlier stock is taken.
struct Milestone {
  uint32_t step;
  float along;  // A year, or a count of days or steps.
};
struct Milestones {
  std::string axis;  // `Year`, `Day` or `Step`.
  std::vector<Milestone> all;

  bool byYears() const { return axis == "Year"; }
  auto fields() { return std::tie(axis, all); }
};

struct Findings {
  std::string title;
  uint32_t seed = 0;
  float metresPerUnit = 1, heading = 0;
  std::string date;  // As a design would write it. Empty without the calendar.
  std::string when;  // In words.
  bool clearSky = false;
  std::string light;               // A sentence on the place and the sky. Empty without a study.
  std::vector<std::string> notes;  // Sentences, on what to doubt.
  std::string weatherShift;        // The value that would mend one of them, if one would.
  std::vector<StudyFinding> studies;
  Stock now;
  Milestones milestones;
  std::vector<Stock> history;  // By milestone. Empty unless it was asked for.

  auto fields() {
    return std::tie(title, seed, metresPerUnit, heading, date, when, clearSky, light, notes, weatherShift,
                    studies, now, milestones, history);
  }
};

// One design, grown from one seed or several. The first is its own.
struct Variant {
  std::vector<Findings> runs;

  const Findings& own() const { return runs[0]; }
};

}  // namespace pleach
