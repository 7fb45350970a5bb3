// Context in a bracketed word (Prusinkiewicz and Lindenmayer 1990, section 1.8).
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "models/lsystem/word.hpp"

namespace pleach {

// Knows each module's neighbours after two passes over the word, so that a match costs only the length of
// its pattern however deep or long the branches are.
class Contexts {
 public:
  Contexts(const Productions& productions, const ModuleWord& word);

  // Whether the rule's contexts hold at `at`. If so, the parameters of all that it matched are in
  // `variables`.
  bool match(const Production& rule, uint32_t at, double* variables) const;

  // The same, calling visit(position, side) for the left context from right to left, with side -1, and then
  // for the module and the right context, with side 1.
  template <class Visit>
  bool walk(const Production& rule, uint32_t at, Visit visit) const {
    const auto& letters = word_.letters;
    uint32_t found = at;
    for (size_t i = rule.left.size(); i-- > 0;) {
      found = parent_[found];
      if (found == letters.size() || letters[found] != rule.left[i]) return false;
      visit(found, -1);
    }
    visit(at, 1);
    for (const Letter letter : rule.right) {
      at = (letter == '[' ? next_ : letter == ']' ? close_ : onAxis_)[at + 1];
      if (at == letters.size() || letters[at] != letter) return false;
      visit(at, 1);
    }
    return true;
  }

  // How many modules match() has visited.
  uint64_t lookups() const { return lookups_; }

 private:
  void findParents();
  void findFollowers(bool withBranches);

  const Productions& productions_;
  const ModuleWord& word_;
  // Positions in the word; its size stands for none. Ignored modules are never among them.
  std::vector<uint32_t> parent_;  // The module before, toward the root.
  std::vector<uint32_t>
      onAxis_;                  // The first module from here on, skipping whole branches; or the closing `]`.
  std::vector<uint32_t> next_;  // The first module or bracket from here on.
  std::vector<uint32_t> close_;  // The `]` of the branch that this is in.
  std::vector<uint32_t> firstParameter_;
  mutable uint64_t lookups_ = 0;
};

}  // namespace pleach
