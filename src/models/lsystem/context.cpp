#include "models/lsystem/context.hpp"

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace pleach {

Contexts::Contexts(const Productions& productions, const ModuleWord& word)
    : productions_(productions), word_(word) {
  bool left = false;
  bool right = false;
  bool branches = false;
  for (const Production& rule : productions.rules) {
    left = left || !rule.left.empty();
    right = right || !rule.right.empty();
    for (const Letter letter : rule.right) branches = branches || letter == '[' || letter == ']';
  }
  if (left) findParents();
  if (right) findFollowers(branches);
  if (word.parameters.empty()) return;
  firstParameter_.reserve(word.letters.size());
  uint32_t count = 0;
  for (const Letter letter : word.letters)
    firstParameter_.push_back(std::exchange(count, count + productions.arity[letter]));
}

void Contexts::findParents() {
  const auto size = static_cast<uint32_t>(word_.letters.size());
  parent_.resize(size);
  std::vector<uint32_t> forks;
  uint32_t last = size;
  for (uint32_t at = 0; at < size; ++at) {
    const Letter letter = word_.letters[at];
    parent_[at] = last;
    if (letter == '[') {
      forks.push_back(last);
    } else if (letter != ']') {
      last = productions_.ignored[letter] ? last : at;
    } else if (!forks.empty()) {
      last = forks.back();
      forks.pop_back();
    }
  }
}

void Contexts::findFollowers(bool withBranches) {
  const auto size = static_cast<uint32_t>(word_.letters.size());
  onAxis_.assign(size + 1, size);
  if (withBranches) next_ = close_ = onAxis_;
  std::vector<uint32_t> closes;
  for (uint32_t at = size; at-- > 0;) {
    const Letter letter = word_.letters[at];
    if (letter == ']') closes.push_back(at);
    if (letter != '[') {
      onAxis_[at] = productions_.ignored[letter] ? onAxis_[at + 1] : at;
    } else if (!closes.empty()) {
      onAxis_[at] = onAxis_[closes.back() + 1];
      closes.pop_back();
    }
    if (!withBranches) continue;
    next_[at] = productions_.ignored[letter] ? next_[at + 1] : at;
    close_[at] = closes.empty() ? size : closes.back();
  }
}

bool Contexts::match(const Production& rule, uint32_t at, double* variables) const {
  for (const Letter letter : rule.left) variables += productions_.arity[letter];
  double* before = variables;
  return walk(rule, at, [&](uint32_t found, int side) {
    ++lookups_;
    const size_t arity = productions_.arity[word_.letters[found]];
    double* to = side < 0 ? before -= arity : std::exchange(variables, variables + arity);
    for (size_t i = 0; i < arity; ++i) to[i] = word_.parameters[firstParameter_[found] + i];
  });
}

}  // namespace pleach
