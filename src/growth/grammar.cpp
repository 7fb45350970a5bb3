#include "growth/grammar.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

namespace pleach {

Grammar::Grammar(std::span<const Rule> rules, const Numbering& number) {
  for (uint32_t i = 0; i < rules.size(); ++i) {
    const uint32_t symbol = number(rules[i].predecessor.name);
    bySymbol_.resize(std::max<size_t>(bySymbol_.size(), symbol + 1));
    std::vector<Production>& productions = bySymbol_[symbol];
    Production production = produce(rules[i].successor, number);
    production.probability =
        rules[i].probability + (productions.empty() ? 0 : productions.back().probability);
    production.rule = i;
    conditional_ = conditional_ || !rules[i].conditions.empty();
    productions.push_back(std::move(production));
  }
}

Grammar::Production Grammar::produce(const Word& word, const Numbering& number) {
  Production production;
  for (const Symbol& symbol : word) {
    const Run run{number(symbol.name), symbol.count};
    (run.symbol < firstAction ? production.successor : production.actions).push_back(run);
    production.length += run.symbol < firstAction ? run.count : 0;
  }
  return production;
}

const Grammar::Production* Grammar::choose(uint32_t symbol, Random& random) const {
  if (symbol >= bySymbol_.size() || bySymbol_[symbol].empty()) return nullptr;
  const std::vector<Production>& productions = bySymbol_[symbol];
  const double draw = random.fraction() * std::max(productions.back().probability, 1.0);
  const auto chosen = std::upper_bound(productions.begin(), productions.end(), draw,
                                       [](double x, const Production& p) { return x < p.probability; });
  return chosen == productions.end() ? nullptr : &*chosen;
}

const Grammar::Production* Grammar::choose(uint32_t symbol, Random& random,
                                           const std::function<bool(uint32_t)>& holds) const {
  if (symbol >= bySymbol_.size()) return nullptr;
  std::vector<std::pair<double, const Production*>> matching;
  double before = 0;
  double total = 0;
  for (const Production& production : bySymbol_[symbol]) {
    const double own = production.probability - before;
    before = production.probability;
    if (holds(production.rule)) matching.emplace_back(total += own, &production);
  }
  const double draw = random.fraction() * std::max(total, 1.0);
  const auto chosen =
      std::find_if(matching.begin(), matching.end(), [draw](const auto& m) { return draw < m.first; });
  return chosen == matching.end() ? nullptr : chosen->second;
}

}  // namespace pleach
