#include "models/lsystem/neighbour_table.hpp"

#include <algorithm>
#include <cstring>

namespace pleach {
namespace {

// In one test. Two become a switch, which WebAssembly takes as three branches.
bool isBracket(Letter letter) { return ((letter - '[') & ~(']' - '[')) == 0; }

// Likewise for four letters: a byte that is zero borrows when one is taken from it.
bool holdsBracket(const Letter* four) {
  constexpr uint32_t each = 0x01010101;
  uint32_t letters = 0;
  std::memcpy(&letters, four, sizeof letters);
  const uint32_t opening = letters ^ '[' * each, closing = letters ^ ']' * each;
  return ((((opening - each) & ~opening) | ((closing - each) & ~closing)) & 0x80 * each) != 0;
}

uint32_t resumed(std::vector<uint16_t>& forks, uint32_t otherwise) {
  if (forks.empty()) return otherwise;
  const uint32_t last = forks.back();
  forks.pop_back();
  return last;
}

}  // namespace

std::optional<NeighbourTable> NeighbourTable::of(const Productions& productions, const RuleChoice& choice,
                                                 uint16_t noRule) {
  constexpr size_t mostOutcomes = 4096;
  // Those that contexts name. The number 0 is for any other, and for none.
  std::vector<Letter> lefts, rights;
  const auto note = [](std::vector<Letter>& named, Letter letter) {
    if (std::count(named.begin(), named.end(), letter) == 0) named.push_back(letter);
  };
  for (const Production& rule : productions.rules) {
    if (rule.left.size() > 1 || rule.right.size() > 1) return {};
    for (const Letter letter : rule.left) note(lefts, letter);
    for (const Letter letter : rule.right) note(rights, letter);
  }
  if (std::any_of(rights.begin(), rights.end(), isBracket)) return {};
  const size_t columns = rights.size() + 1, row = (lefts.size() + 1) * columns;
  NeighbourTable table;
  for (size_t i = 0; i < lefts.size(); ++i) table.roles_[lefts[i]].asLeft = (i + 1) * columns;
  for (size_t i = 0; i < rights.size(); ++i) table.roles_[rights[i]].asRight = i + 1;
  const auto holds = [](const auto& context, const std::vector<Letter>& named, size_t number) {
    return context.empty() || (number != 0 && named[number - 1] == static_cast<Letter>(context[0]));
  };
  table.outcomes_.assign(row, {1, noRule});
  for (size_t letter = 0; letter < table.roles_.size(); ++letter) {
    if (productions.ignored[letter]) table.roles_[letter] = {.passes = UINT16_MAX};
    const std::vector<const Production*>& rules = choice.of(letter);
    if (rules.empty()) continue;
    if (table.outcomes_.size() + row > mostOutcomes) return {};
    table.roles_[letter].row = table.outcomes_.size();
    for (size_t i = 0; i < row; ++i) {
      const auto found = std::find_if(rules.begin(), rules.end(), [&](const Production* rule) {
        return holds(rule->left, lefts, i / columns) && holds(rule->right, rights, i % columns);
      });
      table.outcomes_.push_back(found == rules.end()
                                    ? Outcome{1, noRule}
                                    : Outcome{static_cast<uint32_t>((*found)->successor.size()),
                                              static_cast<uint16_t>(*found - productions.rules.data())});
    }
  }
  return table;
}

// The right neighbours are found from the end, and wait in `rules` for the left ones. The inner loops call
// nothing, so all that they use stays in registers.
uint64_t NeighbourTable::plan(std::span<const Letter> word, uint16_t* rules) const {
  const Role* roles = roles_.data();
  std::vector<uint16_t> forks;
  uint32_t right = 0;
  const auto goLeftOver = [&](size_t at) {
    const Role& role = roles[word[at]];
    const uint32_t next = (right & role.passes) | role.asRight;
    rules[at] = right;
    right = next;
  };
  for (size_t at = word.size(); at > 0;) {
    for (; at >= 4 && !holdsBracket(&word[at - 4]); at -= 4) {
      for (size_t back = 1; back <= 4; ++back) goLeftOver(at - back);
    }
    while (at > 0 && !isBracket(word[at - 1])) goLeftOver(--at);
    if (at == 0) break;
    rules[--at] = right;
    if (word[at] == ']') forks.push_back(right);
    right = word[at] == ']' ? right & roles[word[at]].passes : resumed(forks, 0);
  }
  forks.clear();
  const Outcome* outcomes = outcomes_.data();
  uint64_t length = 0;
  uint32_t left = 0;
  const auto choose = [&](size_t at, uint32_t row) {
    const Outcome outcome = outcomes[row + left + rules[at]];
    rules[at] = outcome.rule;
    length += outcome.length;
  };
  const auto goRightOver = [&](size_t at) {
    const Role& role = roles[word[at]];
    const uint32_t next = (left & role.passes) | role.asLeft;
    choose(at, role.row);
    left = next;
  };
  for (size_t at = 0; at < word.size(); ++at) {
    for (; at + 4 <= word.size() && !holdsBracket(&word[at]); at += 4) {
      for (size_t on = 0; on < 4; ++on) goRightOver(at + on);
    }
    while (at < word.size() && !isBracket(word[at])) goRightOver(at++);
    if (at == word.size()) break;
    choose(at, roles[word[at]].row);
    if (word[at] == '[') forks.push_back(left);
    if (word[at] == ']') left = resumed(forks, left);
  }
  return length;
}

}  // namespace pleach
