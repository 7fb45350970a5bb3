#include "language/reference.hpp"

#include <fmt/core.h>

#include "base/limits.hpp"
#include "language/diagnostics.hpp"
#include "language/table.hpp"

namespace pleach {
namespace {

std::string describe(const Range& range) {
  if (range.high < limits::coordinate || range.high > limits::coordinate)
    return fmt::format("{} to {}", range.low, range.high);
  return range.low == -limits::coordinate ? "any" : fmt::format("from {}", range.low);
}

std::string valuesOf(const Property& property) {
  switch (property.type) {
    case Type::Numbers:
      if (property.ranges.size() == 3) return "x y z, " + describe(property.ranges[0]);
      if (property.ranges.size() == 2)
        return describe(property.ranges[0]) + "; " + describe(property.ranges[1]);
      return describe(property.ranges[0]);
    case Type::Integer:
      return "whole, " + describe(property.ranges[0]);
    case Type::Points:
      return fmt::format("{} numbers, repeated", property.ranges.size());
    case Type::Names:
      return "names";
    case Type::Sowings:
      return "sowings";
    case Type::Color:
      return "colour";
    case Type::Colors:
      return "colours";
    case Type::Modules:
      return "modules";
    case Type::Flag:
      return "`true` or `false`";
    case Type::Choice:
      return oneOf(property.choices);
    case Type::Text:
      return "text";
    case Type::Word:
      return "agents";
  }
  return "";
}

}  // namespace

std::string languageReference() {
  std::string out;
  for (const Table& table : tables()) {
    out += fmt::format(
        "\n### {}\n\n{}\n\n| Property | Default | Unit | Values | Meaning |\n|---|---|---|---|---|\n",
        table.kind == Kind::Garden ? "Settings" : cited(table.name), table.help);
    for (const Property& property : table.properties) {
      out += fmt::format("| `{}`{} | {} | {} | {} | {} |\n", property.name, property.fixedAtStart ? " †" : "",
                         property.fallback.empty() ? "" : cited(property.fallback), property.unit,
                         valuesOf(property), property.help);
    }
    for (size_t i = 1; i < table.presets.size(); ++i) {
      out += fmt::format(table.kind == Kind::Species
                             ? fmt::runtime("\n- `preset {}`: `{}`")
                             : fmt::runtime("\n`preset {}` stands for:\n\n```\n{}\n```\n"),
                         table.properties[*table.find("preset")].choices[i], table.presets[i]);
    }
    if (table.kind == Kind::Species) out += '\n';
  }
  return out;
}

}  // namespace pleach
