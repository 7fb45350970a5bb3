#include "language/import/parsed_grammar.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "language/characters.hpp"
#include "language/diagnostics.hpp"
#include "language/productions/modules.hpp"

namespace pleach::importing {

std::vector<Line> linesOf(std::string_view source) {
  std::vector<Line> lines;
  for (uint32_t number = 1; !source.empty(); ++number) {
    const size_t end = std::min(source.find_first_of("\r\n"), source.size());
    std::string text = withPlainMarks(source.substr(0, end));
    std::replace_if(text.begin(), text.end(), isControl, ' ');
    if (!trimmed(text).empty()) lines.push_back({number, std::string(trimmed(text))});
    source.remove_prefix(end + leading(source.substr(end), {"\r\n", "\r", "\n"}));
  }
  return lines;
}

std::optional<std::string> field(std::string_view line, std::initializer_list<std::string_view> names) {
  for (const std::string_view name : names) {
    if (lowercase(line.substr(0, name.size())) != name) continue;
    const std::string_view rest = trimmed(line.substr(name.size()));
    if (leading(rest, {":", "="}) != 0) return std::string(trimmed(rest.substr(1)));
  }
  return {};
}

std::optional<std::pair<size_t, size_t>> findArrow(std::string_view text) {
  for (size_t at = 1; at < text.size(); ++at) {
    if (const size_t length = leadingArrow(text.substr(at))) return std::pair(at, at + length);
  }
  return {};
}

bool ParsedGrammar::has(std::string_view property) const {
  return std::any_of(properties.begin(), properties.end(),
                     [&](const Line& line) { return line.text.starts_with(std::string(property) + ' '); });
}

void ParsedGrammar::set(uint32_t line, std::string_view property, std::string_view value) {
  std::erase_if(properties,
                [&](const Line& old) { return old.text.starts_with(std::string(property) + ' '); });
  properties.push_back({line, fmt::format("{} {}", property, value)});
}

void ParsedGrammar::setNumber(uint32_t line, std::string_view property, std::string_view value) {
  std::string number(value.substr(0, value.find_first_not_of("+-0123456789.,/")));
  while (number.ends_with(',') || number.ends_with('.')) number.pop_back();
  std::replace(number.begin(), number.end(), ',', '.');
  set(line, property, number.empty() ? value : number);
}

void ParsedGrammar::leaveOut(const Line& line, std::string_view why) {
  notes.push_back(
      {ImportNote::Weight::LeftOut, line.number, fmt::format("{} is left out: {}", cited(line.text), why)});
}

}  // namespace pleach::importing
