#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "base/random.hpp"
#include "language/design.hpp"

namespace pleach {

// Context-free rules with probabilities, over numbered symbols.
class Grammar {
 public:
  // Symbols from this one on are things to do, and no part of a successor's length.
  static constexpr uint32_t firstAction = 0xffff0;

  struct Run {
    uint32_t symbol, count;
  };
  struct Production {
    std::vector<Run> successor, actions;
    uint64_t length = 0;     // The sum of the counts.
    double probability = 0;  // With that of the same symbol's earlier productions.
    uint32_t rule = 0;       // Its index among the block's rules.
  };
  using Numbering = std::function<uint32_t(const std::string&)>;

  Grammar(std::span<const Rule> rules, const Numbering& number);

  static Production produce(const Word& word, const Numbering& number);

  // Null leaves the symbol as it is. That takes what the symbol's probabilities leave of 1; where
  // they total more, they are weights.
  const Production* choose(uint32_t symbol, Random& random) const;
  // Among the rules for which holds(rule) does.
  const Production* choose(uint32_t symbol, Random& random, const std::function<bool(uint32_t)>& holds) const;
  bool hasConditions() const { return conditional_; }

 private:
  std::vector<std::vector<Production>> bySymbol_;
  bool conditional_ = false;
};

}  // namespace pleach
