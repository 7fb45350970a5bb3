#include "language/verbatim.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "language/characters.hpp"

namespace pleach {
namespace {

// A `}` ends the block unless it closes a polygon of the same statement or stands tight among other modules.
size_t endOfStatement(std::string_view text, size_t at) {
  int polygons = 0;
  for (; at < text.size() && !isLineEnd(text[at]) && text[at] != ';' && text[at] != '#'; ++at) {
    polygons += text[at] == '{' ? 1 : text[at] == '}' ? -1 : 0;
    if (polygons >= 0) continue;
    const bool last =
        at + 1 == text.size() || leading(text.substr(at + 1), {" ", "\t", "\r", "\n", ";", "#"}) != 0;
    if (last) break;
    polygons = 0;
  }
  return at;
}

Token tokenBetween(std::string_view text, size_t begin, size_t end) {
  const std::string_view part = trimmed(text.substr(begin, end - begin));
  if (!part.empty()) begin = part.data() - text.data();
  return {std::string(part), {begin, begin + part.size()}};
}

}  // namespace

std::optional<Statement> readSystemStatement(const Kind& kind, std::string_view text, size_t at,
                                             Diagnostics& diagnostics) {
  const size_t end = endOfStatement(text, at);
  Statement statement{.span = tokenBetween(text, at, end).span};
  for (size_t i = at; i < end && !statement.arrow; ++i) {
    statement.interprets = leading(text.substr(i), {"=>", "\u21d2"}) != 0;
    const size_t length = leadingArrow(text.substr(i)) + leading(text.substr(i), {"=>", "\u21d2"});
    if (length == 0) continue;
    statement.tokens = {tokenBetween(text, at, i), tokenBetween(text, i + length, end)};
    statement.arrow = 1;
  }
  if (!statement.arrow) {
    size_t next = at + leadingIdentifier(text.substr(at));
    statement.tokens = {tokenBetween(text, at, next)};
    const std::string name = keyword(statement.tokens[0].text);
    if (name == "define") {
      const size_t begin = tokenBetween(text, next, end).span.begin;
      next = begin + leadingIdentifier(text.substr(begin));
      statement.tokens.push_back(tokenBetween(text, begin, next));
    } else if (const auto key = kind.find(name); !key || key->property().type != Type::Modules) {
      return {};
    }
    Token value = tokenBetween(text, next, end);
    if (leading(value.text, {":", "="}) != 0) value = tokenBetween(text, value.span.begin + 1, end);
    if (!value.text.empty()) statement.tokens.push_back(std::move(value));
  }
  if (statement.span.end == end && text.substr(end).starts_with('#') && end + 1 < text.size() &&
      text[end + 1] > ' ')
    diagnostics.add({end, end + 1}, "`#` starts a comment here",
                    "set widths with `!`, or put a space before a comment");
  return statement;
}

}  // namespace pleach
