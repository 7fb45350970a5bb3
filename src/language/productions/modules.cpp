#include "language/productions/modules.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <string_view>
#include <utility>

#include "base/limits.hpp"
#include "language/characters.hpp"
#include "language/diagnostics.hpp"
#include "language/productions/expression.hpp"

namespace pleach {
namespace {

size_t lengthOfName(std::string_view text, const std::set<std::string>& longNames) {
  const size_t most = longNames.empty() ? 0 : leadingIdentifier(text.substr(0, limits::nameBytes));
  for (size_t length = most; length > 1; --length) {
    if (longNames.count(std::string(text.substr(0, length))) != 0) return length;
  }
  size_t length = 1;
  while (length < text.size() && continuesCharacter(text[length])) ++length;
  if (leading(text, {"~", "?", "@"}) != 0 && text.size() > 1 && isLetter(text[1])) return 2;
  const bool subscript = leadingIdentifier(text.substr(0, length)) != 0 && text.size() > length + 1 &&
                         text[length] == '_' && (isLetter(text[length + 1]) || isDigit(text[length + 1]));
  return length + (subscript ? 2 : 0);
}

size_t closingParenthesis(std::string_view text) {
  int depth = 0;
  for (size_t i = 0; i < text.size(); ++i) {
    depth += text[i] == '(' ? 1 : text[i] == ')' ? -1 : 0;
    if (depth == 0) return i;
  }
  return std::string_view::npos;
}

}  // namespace

std::string withPlainMarks(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 15> marks{{{"\u2212", "-"},
                                                                                 {"\u2013", "-"},
                                                                                 {"\u2010", "-"},
                                                                                 {"\u2227", "^"},
                                                                                 {"\u02c6", "^"},
                                                                                 {"\u2032", "'"},
                                                                                 {"\u2019", "'"},
                                                                                 {"\u2217", "*"},
                                                                                 {"\u00d7", "*"},
                                                                                 {"\u00b7", "*"},
                                                                                 {"\u2264", "<="},
                                                                                 {"\u2265", ">="},
                                                                                 {"\u2260", "!="},
                                                                                 {"\u223c", "~"},
                                                                                 {"\u2223", "|"}}};
  std::string out;
  while (!text.empty()) {
    const auto* mark = std::find_if(marks.begin(), marks.end(),
                                    [text](const auto& m) { return leading(text, {m.first}) != 0; });
    const size_t space = leadingSpace(text);
    out += mark != marks.end() ? mark->second : space != 0 ? " " : text.substr(0, 1);
    text.remove_prefix(mark != marks.end() ? mark->first.size() : std::max<size_t>(space, 1));
  }
  return out;
}

Result<std::vector<WrittenModule>> readModules(std::string_view text,
                                               const std::set<std::string>& longNames) {
  std::vector<WrittenModule> modules;
  for (text = trimmed(text); !text.empty(); text = trimmed(text)) {
    if (leading(text, {"(", ")", ",", ":", "<", ">", "=", "*"}) != 0 || isControl(text[0]))
      return Failure{fmt::format("{} is not a module", cited(text.substr(0, 1)))};
    WrittenModule& module = modules.emplace_back();
    module.name = text.substr(0, lengthOfName(text, longNames));
    text = trimmed(text.substr(module.name.size()));
    if (!text.starts_with('(')) continue;
    const size_t close = closingParenthesis(text);
    if (close == std::string_view::npos)
      return Failure{fmt::format("the `(` after {} is never closed", cited(module.name))};
    for (const std::string_view argument : splitOutsideParentheses(text.substr(1, close - 1), ','))
      module.arguments.emplace_back(argument);
    if (module.arguments == std::vector<std::string>{""}) module.arguments.clear();
    text.remove_prefix(close + 1);
  }
  return modules;
}

Guard splitGuard(std::string_view text) {
  Guard guard;
  const auto cut = [&text](size_t at, bool before) {
    const std::string_view part = trimmed(before ? text.substr(0, at) : text.substr(at + 1));
    text = before ? text.substr(at + 1) : text.substr(0, at);
    return part == "*" ? "" : part;
  };
  if (const size_t at = text.find(':'); at != std::string_view::npos) guard.condition = cut(at, false);
  if (const size_t at = text.find('<'); at != std::string_view::npos) guard.left = cut(at, true);
  if (const size_t at = text.find('>'); at != std::string_view::npos) guard.right = cut(at, false);
  guard.predecessor = trimmed(text);
  return guard;
}

}  // namespace pleach
