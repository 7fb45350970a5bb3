#include "language/schema.hpp"

#include <algorithm>
#include <string>

#include "language/syntax.hpp"

namespace pleach {

const Kind* Schema::find(std::string_view name) const {
  const std::string wanted = keyword(name);
  const auto found =
      std::find_if(kinds.begin(), kinds.end(), [&](const Kind* kind) { return kind->name == wanted; });
  return found != kinds.end() ? *found : nullptr;
}

std::vector<std::string_view> Schema::kindNames() const {
  std::vector<std::string_view> names;
  names.reserve(kinds.size());
  for (const Kind* kind : kinds) names.push_back(kind->name);
  return names;
}

std::vector<const Verb*> Schema::verbs() const {
  std::vector<const Verb*> all;
  for (const Kind* kind : kinds) {
    for (const Verb* verb : kind->verbs) {
      if (std::none_of(all.begin(), all.end(), [verb](const Verb* v) { return v->name == verb->name; }))
        all.push_back(verb);
    }
  }
  return all;
}

const Verb* Schema::findVerb(std::string_view name) const {
  for (const Kind* kind : kinds) {
    if (const Verb* verb = kind->findVerb(name)) return verb;
  }
  return nullptr;
}

}  // namespace pleach
