// A checked design. Blocks come in text order, followed by those that the timeline adds, in its
// order. So a change to the timeline from some step on renumbers nothing that exists before it.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "base/color.hpp"
#include "base/vectors.hpp"
#include "language/diagnostics.hpp"
#include "language/productions/productions.hpp"
#include "language/table.hpp"

namespace pleach {

// Equality of these types is of meaning: it ignores where they stand in the text.

struct Symbol {
  std::string name;
  uint32_t count = 1;
  Span span;
  std::string area;  // Of a sowing.

  bool operator==(const Symbol& other) const {
    return name == other.name && count == other.count && area == other.area;
  }
};

using Word = std::vector<Symbol>;

// What a swarm's agents build.
enum class Element : uint8_t { Body, Layer, Rod, Trail };
inline constexpr std::array<std::string_view, 4> elementNames{"body", "layer", "rod", "trail"};
inline std::optional<Element> elementNamed(std::string_view name) {
  const auto* found = std::find(elementNames.begin(), elementNames.end(), name);
  return found != elementNames.end() ? std::optional(static_cast<Element>(found - elementNames.begin()))
                                     : std::nullopt;
}

struct Condition {
  enum class Test : uint8_t { Every, Smells, Sees };

  Test test;
  bool negated = false;
  std::string what;  // An element, or the agent that built it.
  uint32_t steps = 1;

  bool operator==(const Condition&) const = default;
};

struct Rule {
  Symbol predecessor;
  Word successor;
  double probability = 1;
  std::vector<Condition> conditions;  // All must hold.

  bool operator==(const Rule&) const = default;
};

// What the symbols of a plant's rules stand for.
enum class TipKind : uint8_t { Tip, Side, Flower };
inline const std::vector<std::string_view> tipKindNames{"Tip", "Side", "Flower"};

struct Value {
  std::vector<double> numbers;  // Also a flag's 0 or 1, and a colour's bits.
  std::string text;             // Also a choice.
  Word word;
  bool given = false;

  bool operator==(const Value&) const = default;
};

struct Block {
  Kind kind = Kind::Garden;
  std::string name;
  std::vector<Value> values;  // In the order of the kind's table.
  std::vector<Rule> rules;
  bool rulesGiven = true;  // Else they are its preset's.
  WrittenRules system;

  // A block with every property at its default.
  static Block ofKind(Kind kind, std::string name = "");

  // `property` must be in the kind's table.
  const Value& operator[](std::string_view property) const;
  float number(std::string_view property, size_t part = 0) const;
  uint32_t integer(std::string_view property) const;
  bool flag(std::string_view property) const { return integer(property) != 0; }
  Color color(std::string_view property) const { return integer(property); }
  Vec3 point(std::string_view property) const { return exactPoint(property); }
  Point exactPoint(std::string_view property, size_t index = 0) const;

  bool operator==(const Block&) const = default;
};

// An event of step n is part of the world at step n: it follows the growth that leads there.
struct Event {
  enum class Action : uint8_t { Set, Add, Remove, Prune, Sow, Call };

  uint32_t step = 0;
  Action action = Action::Set;
  size_t block = 0;
  size_t property = 0;
  Value value;  // For Prune, the point of the cut; for Sow, the sowings; for Call, what a breeder does this
                // once.

  bool operator==(const Event&) const = default;
};

struct Design {
  Block settings = Block::ofKind(Kind::Garden);
  std::vector<Block> blocks;
  size_t initialBlocks = 0;   // How many of them exist without the timeline.
  std::vector<Event> events;  // By step, then in text order.

  const std::string& title() const { return settings["title"].text; }
  uint32_t steps() const { return settings.integer("steps"); }
};

// How many steps each generation of an L-system takes.
uint32_t paceOf(const Block& lsystem);

// The first step at which the two designs' worlds may differ; UINT32_MAX if they never do.
uint32_t firstDifference(const Design& a, const Design& b);

}  // namespace pleach
