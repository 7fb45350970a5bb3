// Which of a module's rules applies. docs/lsystems.md gives the order.
#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "language/productions/productions.hpp"

namespace pleach {

class RuleChoice {
 public:
  explicit RuleChoice(std::span<const Production> rules) {
    for (const int rank : {2, 1, 0}) {
      for (const Production& rule : rules) {
        if (rule.rank() != rank) continue;
        std::vector<const Production*>& rivals = byLetter_[rule.letter];
        certain_ = certain_ && rule.condition.empty() && rule.probability.empty() &&
                   std::none_of(rivals.begin(), rivals.end(), [&](const Production* r) {
                     return r->guard == rule.guard || r->rank() == 0;
                   });
        rivals.push_back(&rule);
      }
    }
  }

  // Whether contexts alone decide.
  bool isCertain() const { return certain_; }
  const std::vector<const Production*>& of(Letter letter) const { return byLetter_[letter]; }

  // match(rule, variables) says whether the contexts hold, and binds the parameters. Null leaves the module
  // as it is.
  template <class Match>
  const Production* choose(Letter letter, Random& random, Match match) {
    std::array<double, mostVariables> variables;
    matching_.clear();
    double total = 0;
    for (const Production* rule : byLetter_[letter]) {
      if (const Production* first = matching_.empty() ? nullptr : matching_[0].rule) {
        if (rule->rank() < first->rank()) break;
        const bool byChance = !first->probability.empty() && !rule->probability.empty();
        if (first->rank() > 0 && !byChance && rule->guard != first->guard) continue;
      }
      if (!match(*rule, variables.data())) continue;
      if (!rule->condition.empty() && rule->condition(variables.data(), random) == 0) continue;
      total += rule->probability.empty() ? 1 : std::max(0.0, rule->probability(variables.data(), random));
      matching_.push_back({rule, total});
    }
    if (matching_.empty()) return nullptr;
    if (matching_.size() == 1 && total >= 1) return matching_[0].rule;
    const double draw = random.fraction() * std::max(total, 1.0);
    for (const Candidate& candidate : matching_) {
      if (draw < candidate.upTo) return candidate.rule;
    }
    return nullptr;
  }

 private:
  struct Candidate {
    const Production* rule;
    double upTo;
  };

  ByLetter<std::vector<const Production*>> byLetter_;
  std::vector<Candidate> matching_;
  bool certain_ = true;
};

}  // namespace pleach
