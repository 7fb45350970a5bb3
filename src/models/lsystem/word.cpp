#include "models/lsystem/word.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <span>
#include <string>

#include "language/characters.hpp"

namespace pleach {

bool ModuleWord::append(std::span<const Module> modules, const double* variables, Random& random) {
  bool finite = true;
  for (const Module& module : modules) {
    letters.push_back(module.letter);
    for (const Expression& argument : module.arguments) {
      parameters.push_back(argument(variables, random) + 0.0);
      finite = finite && std::isfinite(parameters.back());
    }
  }
  return finite;
}

// Long names stand apart from their neighbours, so that the text reads back as the same word.
std::string ModuleWord::text(const Productions& productions, size_t most) const {
  if (productions.lettersAreText())
    return {reinterpret_cast<const char*>(letters.data()), std::min(letters.size(), most)};
  std::string out;
  const double* parameter = parameters.data();
  bool afterLongName = false;
  for (size_t i = 0; i < letters.size() && out.size() < most; ++i) {
    const std::string& name = productions.names[letters[i]];
    const size_t arity = productions.arity[letters[i]];
    const bool isLong = leadingIdentifier(name) > 1;
    if (leadingIdentifier(name) != 0 && (afterLongName || (isLong && !out.empty() && isLetter(out.back()))))
      out += ' ';
    out += name;
    for (size_t a = 0; a < arity; ++a)
      fmt::format_to(std::back_inserter(out), "{}{:.10g}", a == 0 ? '(' : ',', *parameter++);
    if (arity != 0) out += ')';
    afterLongName = isLong && arity == 0;
  }
  return out;
}

}  // namespace pleach
