// The text as statements, with no knowledge of what they mean. Blocks do not nest.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "language/diagnostics.hpp"
#include "language/schema.hpp"

namespace pleach {

struct Token {
  std::string text;  // Without its quotes and escapes.
  Span span;
  bool quoted = false;
};

// A property (`at 1 0 0`), a rule (`A -> B B`) or the head of a block.
struct Statement {
  std::vector<Token> tokens;    // Empty only in a rule that has nothing but its arrow.
  Span span;                    // Without the comment or semicolon that follows.
  std::optional<size_t> arrow;  // In a rule, how many tokens come before the arrow.
  bool interprets = false;      // Its arrow is `=>`.
};

// What stands at the top level: a setting, a block or a line of the timeline.
struct Entry {
  Statement head;
  std::optional<Span> braces;
  std::vector<Statement> body;

  Span span() const { return {head.span.begin, braces ? braces->end : head.span.end}; }
  bool timed() const { return !head.tokens.empty() && head.tokens[0].text.starts_with('@'); }
};

// Reads all of the text, recovering from each error so that later ones are found too.
std::vector<Entry> readSyntax(const Schema& schema, std::string_view text, Diagnostics& diagnostics);

// Null if the entry is no block, or of no kind that the schema has.
const Kind* kindOf(const Entry& entry, const Schema& schema);

// A keyword in the language's own spelling: lower case, `color`, `center`.
std::string keyword(std::string_view word);

// Any text as one quoted token.
std::string quote(std::string_view text);

}  // namespace pleach
