#include "language/design.hpp"

#include <algorithm>
#include <cstdlib>

#include "language/values.hpp"

namespace pleach {

Block Block::ofKind(Kind kind, std::string name) {
  static const auto defaults = [] {
    std::vector<std::vector<Value>> byKind;
    for (const Table& table : tables()) {
      byKind.emplace_back();
      for (const Property& property : table.properties) byKind.back().push_back(defaultValue(property));
    }
    return byKind;
  }();
  return {kind, std::move(name), defaults[static_cast<size_t>(kind)]};
}

const Value& Block::operator[](std::string_view property) const {
  const std::vector<Property>& properties = tableOf(kind).properties;
  for (size_t i = 0; i < properties.size(); ++i) {
    if (properties[i].name == property) return values[i];
  }
  std::abort();  // A misspelling in our code, never in the user's.
}

float Block::number(std::string_view property, size_t part) const {
  return static_cast<float>((*this)[property].numbers[part]);
}

uint32_t Block::integer(std::string_view property) const {
  return static_cast<uint32_t>((*this)[property].numbers[0]);
}

Point Block::exactPoint(std::string_view property, size_t index) const {
  const std::vector<double>& numbers = (*this)[property].numbers;
  return {numbers[3 * index], numbers[3 * index + 1], numbers[3 * index + 2]};
}

uint32_t paceOf(const Block& lsystem) {
  const uint32_t given = lsystem.integer("pace");
  return given != 0 ? given : std::clamp(300 / std::max(lsystem.integer("generations"), 1U), 1U, 40U);
}

uint32_t firstDifference(const Design& a, const Design& b) {
  for (const Property& setting : tableOf(Kind::Garden).properties) {
    const bool affectsGrowth = setting.name != "title" && setting.name != "steps";
    if (affectsGrowth && a.settings[setting.name].numbers != b.settings[setting.name].numbers) return 0;
  }
  if (a.initialBlocks != b.initialBlocks) return 0;
  for (size_t i = 0; i < a.initialBlocks; ++i) {
    if (a.blocks[i] != b.blocks[i]) return 0;
  }
  const auto same = [&](const Event& x, const Event& y) {
    return x == y && (x.action != Event::Action::Add || a.blocks[x.block] == b.blocks[y.block]);
  };
  const auto [inA, inB] =
      std::mismatch(a.events.begin(), a.events.end(), b.events.begin(), b.events.end(), same);
  return std::min(inA == a.events.end() ? UINT32_MAX : inA->step,
                  inB == b.events.end() ? UINT32_MAX : inB->step);
}

}  // namespace pleach
