// What the dialects' readers share: the source as lines, and the design that they fill in.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "language/import/import.hpp"

namespace pleach::importing {

struct Line {
  uint32_t number;
  std::string text;
};

// With plain marks and no space round them, and without those that are empty.
std::vector<Line> linesOf(std::string_view source);

// What follows `name` and a `:` or `=` at the start of a line, for any of the names, in any case.
std::optional<std::string> field(std::string_view line, std::initializer_list<std::string_view> names);

// Where the first arrow starts and ends.
std::optional<std::pair<size_t, size_t>> findArrow(std::string_view text);

struct ParsedGrammar {
  std::string title = "L-system";
  std::vector<Line> properties, rules;  // In the language, each with the line that it comes from.
  std::vector<ImportNote> notes;

  bool has(std::string_view property) const;
  // Replaces what it had.
  void set(uint32_t line, std::string_view property, std::string_view value);
  // Takes the number at the start of `value`, so that `25.7°` will do.
  void setNumber(uint32_t line, std::string_view property, std::string_view value);
  void assume(uint32_t line, std::string message) {
    notes.push_back({ImportNote::Weight::Assumed, line, std::move(message)});
  }
  void leaveOut(const Line& line, std::string_view why);
};

// The agent description file is no L-system, so it gives a whole design.
bool describesAgents(std::string_view source);
Result<std::string> readAgents(const Schema& schema, std::string_view source, std::vector<ImportNote>& notes);

ParsedGrammar readAbop(std::string_view source);
ParsedGrammar readWikipedia(std::string_view source);
ParsedGrammar readBourke(std::string_view source);
ParsedGrammar readInkscape(std::string_view source);
// Lists the file's entries in `imported`, and names the one that it took.
Result<ParsedGrammar> readFractint(std::string_view source, std::string_view entry, Imported& imported);

}  // namespace pleach::importing
