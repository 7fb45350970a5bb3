// One table for each kind of block. Validation, the inspector, completion and docs/language.md all
// come from these.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace pleach {

// Garden is the design's own settings, which stand outside any block.
enum class Kind : uint8_t {
  Garden,
  Agent,
  Swarm,
  Plant,
  Lamp,
  Panel,
  Pole,
  Sun,
  Wind,
  Braid,
  Volume,
  LSystem,
  Meadow,
  Species,
  Area,
  Task,
  Gardener,
  Breeder,
  Fitness,
  View,
  Goal,
  Controller
};

enum class Type : uint8_t {
  Numbers,  // One for each of the property's ranges.
  Integer,
  Points,  // Any number of tuples, each with a number for each of the property's ranges.
  Color,
  Colors,
  Flag,
  Choice,
  Text,
  Word,     // Agents' names, each with an optional count: `A B*20`.
  Names,    // Of blocks.
  Sowings,  // `grass 2000 tulip 50 in bed`.
  Modules,  // An L-system's word, as it is written.
};

struct Range {
  double low, high;            // What is valid.
  double usualLow, usualHigh;  // What a slider covers.
};

struct Property {
  std::string_view name;
  Type type;
  std::string_view fallback;  // The default, as it would be written.
  std::string_view unit;
  std::vector<Range> ranges;
  std::string_view help;
  std::string_view group;                 // A heading that holds from this property on.
  std::vector<std::string_view> choices;  // For Type::Choice.
  bool fixedAtStart = false;              // The timeline cannot set it.
  bool repeats = false;                   // It may be given again, which adds to it.
  Kind refersTo = Kind::Garden;           // For Type::Names.
};

struct Table {
  Kind kind;
  std::string_view name;
  std::string_view help;
  std::vector<Property> properties;
  bool hasRules = false;
  // For each choice of the property `preset`, the defaults that it replaces, as a block's body.
  std::vector<std::string_view> presets;

  // Accepts any spelling that keyword() does.
  std::optional<size_t> find(std::string_view property) const;
  std::vector<std::string_view> propertyNames() const;
};

std::span<const Table> tables();
const Table& tableOf(Kind kind);

// The kinds that can head a block: all but Garden.
const Table* findBlockTable(std::string_view name);
std::vector<std::string_view> blockKindNames();

}  // namespace pleach
