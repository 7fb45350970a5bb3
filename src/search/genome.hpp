// A genome is a design's text. Its offspring are edits to that text, so comments and layout are inherited
// too.
#pragma once

#include <memory>
#include <string>

#include "base/result.hpp"
#include "growth/genes/genes.hpp"

namespace pleach {

struct Genome {
  std::string text;
  std::shared_ptr<const Design> design;

  // Fails if the text has errors, or nothing that may change.
  static Result<Genome> read(std::string text, const Attachments& files = {});
};

// Always a valid design: the parent itself, should no attempt give one. `mate` may be null.
Genome offspringOf(const Genome& parent, const Genome* mate, Crossover how, int mutations, Random& random);

}  // namespace pleach
