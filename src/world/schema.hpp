#pragma once

#include <string_view>

#include "language/edit.hpp"
#include "language/parse.hpp"
#include "language/schema.hpp"

namespace pleach {

// Every kind of block: the models', the scene's and the world's own.
const Schema& schema();

inline Parsed parse(std::string_view text, const Attachments& files = {}) {
  return parse(schema(), text, files);
}
inline TextEdit edit(std::string_view text) { return {schema(), text}; }

}  // namespace pleach
