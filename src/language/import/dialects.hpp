#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "language/import/parsed_grammar.hpp"

namespace pleach::importing {

struct Source {
  const Schema& schema;
  std::string_view text;
  std::string_view entry;
};

// A new dialect is a file in this folder, and a line in dialects.cpp.
struct Dialect {
  std::string_view name;
  bool (*seemsSo)(std::string_view text, const std::vector<Line>& lines);
  // `out` has the dialect's name.
  Result<Imported> (*read)(const Source& source, Imported out);
  bool hasEntries = false;
};

// A text is taken for the first that it seems to be.
std::span<const Dialect> dialects();

// Each supplies what its source does not say, and reports what is broken. A `classic` figure is drawn in
// plain lines, and its source never gives the number of generations.
Result<Imported> finishGrammar(const Schema& schema, ParsedGrammar grammar, Imported out,
                               bool classic = false);
Imported finishDesign(const Schema& schema, const std::string& design, Imported out);

}  // namespace pleach::importing
