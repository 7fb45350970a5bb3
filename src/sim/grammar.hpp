#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "base/random.hpp"
#include "design/design.hpp"

namespace pleach {

// Context-free rules with probabilities, over numbered symbols.
class Grammar {
 public:
  struct Run {
    uint32_t symbol, count;
  };
  struct Production {
    std::vector<Run> successor;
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

 private:
  std::vector<std::vector<Production>> bySymbol_;
};

}  // namespace pleach
