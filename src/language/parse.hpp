#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "language/design.hpp"
#include "language/schema.hpp"

namespace pleach {

struct Parsed {
  std::shared_ptr<const Design> design;  // Null exactly when there are diagnostics.
  std::vector<Diagnostic> diagnostics;
};

// Reads and checks a design, reporting all of its errors at once. It takes those of `files` that it names.
// A missing one is no error.
Parsed parse(const Schema& schema, std::string_view text, const Attachments& files = {});

}  // namespace pleach
