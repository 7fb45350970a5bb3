// Grammars from books, web pages and other programs become designs. docs/lsystems.md describes the dialects.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/result.hpp"
#include "language/schema.hpp"

namespace pleach {

std::vector<std::string> dialectNames();

struct ImportNote {
  enum class Weight : uint8_t {
    Assumed,  // The source does not say, so the design has a guess.
    LeftOut,  // The design does without it.
    Broken,   // The design has an error here.
  };

  Weight weight;
  uint32_t line;  // Of the source.
  std::string message;
};

struct Imported {
  std::string text;  // A design, with the notes as comments.
  std::string dialect;
  std::vector<std::string> entries;  // Of a Fractint file.
  std::string entry;
  std::vector<ImportNote> notes;
};

// The dialect that a text seems to be in. Empty if it is a design, or no grammar at all.
std::string_view dialectOf(const Schema& schema, std::string_view source);

// Without an `entry`, a Fractint file gives its first that has an axiom.
Result<Imported> importGrammar(const Schema& schema, std::string_view source, std::string_view dialect,
                               std::string_view entry = "");

}  // namespace pleach
