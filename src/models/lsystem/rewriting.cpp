#include "models/lsystem/rewriting.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>
#include <numeric>
#include <optional>
#include <vector>

#include "language/diagnostics.hpp"
#include "models/lsystem/choice.hpp"
#include "models/lsystem/context.hpp"
#include "models/lsystem/neighbour_table.hpp"

namespace pleach {
namespace {

bool isPlain(const Productions& productions) {
  return productions.names['%'].empty() && productions.arity == ByLetter<uint8_t>{};
}

}  // namespace

Rewriting::Rewriting(const Productions& productions, const ModuleWord& word, Random& random)
    : productions_(productions), word_(word) {
  if (planByLetter()) return;
  RuleChoice choice(productions.rules);
  const bool isCertain = isPlain(productions) && choice.isCertain();
  if (isCertain && planByNeighbours(choice)) return;
  contexts_ = std::make_shared<const Contexts>(productions, word);
  ruleAt_.assign(word.letters.size(), kept);
  if (isCertain) {
    planByContext(choice);
    return;
  }
  std::vector<uint32_t> parametersOfRule;
  for (const Production& rule : productions.rules) {
    uint32_t& count = parametersOfRule.emplace_back(0);
    for (const Module& module : rule.successor) count += productions.arity[module.letter];
  }
  for (uint32_t at = 0; at < word.letters.size(); ++at) {
    if (word.letters[at] == '%') {
      for (int depth = 0; at < word.letters.size() && (word.letters[at] != ']' || depth > 0); ++at) {
        depth += word.letters[at] == '[' ? 1 : word.letters[at] == ']' ? -1 : 0;
        ruleAt_[at] = cut;
      }
      if (at == word.letters.size()) break;
    }
    const Letter letter = word.letters[at];
    const auto match = [&](const Production& rule, double* variables) {
      return contexts_->match(rule, at, variables);
    };
    const Production* rule = choice.of(letter).empty() ? nullptr : choice.choose(letter, random, match);
    if (rule != nullptr) ruleAt_[at] = static_cast<uint16_t>(rule - productions.rules.data());
    letters_ += rule != nullptr ? rule->successor.size() : 1;
    parameters_ += rule != nullptr ? parametersOfRule[ruleAt_[at]] : productions.arity[letter];
  }
}

// Where each letter has at most one rule and nothing has parameters, rewriting is only copying.
bool Rewriting::planByLetter() {
  ruleOfLetter_.fill(kept);
  if (!isPlain(productions_)) return false;
  ByLetter<uint32_t> length;
  length.fill(1);
  for (size_t i = 0; i < productions_.rules.size(); ++i) {
    const Production& rule = productions_.rules[i];
    if (rule.rank() > 0 || !rule.probability.empty() || ruleOfLetter_[rule.letter] != kept) return false;
    ruleOfLetter_[rule.letter] = static_cast<uint16_t>(i);
    length[rule.letter] = rule.successor.size();
  }
  uint64_t total = 0;
  for (const Letter letter : word_.letters) total += length[letter];
  letters_ = total;
  return true;
}

bool Rewriting::planByNeighbours(const RuleChoice& choice) {
  const auto table = NeighbourTable::of(productions_, choice, kept);
  if (!table) return false;
  ruleAt_.resize(word_.letters.size());
  letters_ = table->plan(word_.letters, ruleAt_.data());
  return true;
}

// Where nothing is left to chance or arithmetic, the first rule whose contexts hold applies.
void Rewriting::planByContext(const RuleChoice& choice) {
  const Contexts& contexts = *contexts_;
  const Letter* letters = word_.letters.data();
  const auto size = static_cast<uint32_t>(word_.letters.size());
  uint64_t total = size;
  for (uint32_t at = 0; at < size; ++at) {
    for (const Production* rule : choice.of(letters[at])) {
      if (!contexts.walk(*rule, at, [](uint32_t /*found*/, int /*side*/) {})) continue;
      ruleAt_[at] = static_cast<uint16_t>(rule - productions_.rules.data());
      total = total + rule->successor.size() - 1;
      break;
    }
  }
  letters_ = total;
}

// Successors are copied in whole chunks. What a chunk writes too much, the next one overwrites.
ModuleWord Rewriting::copyLetters() const {
  constexpr size_t chunk = 32;
  struct Place {
    uint32_t begin, length;
  };
  // For each letter that is kept, then for one that is cut, and then for each rule.
  constexpr uint32_t letterCount = std::tuple_size_v<ByLetter<Place>>, firstOfRules = letterCount + 1;
  std::vector<Place> places(firstOfRules);
  std::vector<Letter> successors(letterCount);
  std::iota(successors.begin(), successors.end(), 0);
  for (uint32_t letter = 0; letter < letterCount; ++letter) places[letter] = {letter, 1};
  for (const Production& rule : productions_.rules) {
    places.push_back(
        {static_cast<uint32_t>(successors.size()), static_cast<uint32_t>(rule.successor.size())});
    for (const Module& module : rule.successor) successors.push_back(module.letter);
  }
  successors.resize(successors.size() + chunk);
  // Without a branch, since rules follow each other in no order.
  const auto placeOf = [all = places.data()](uint32_t rule, uint32_t letter) {
    const uint32_t isKept = 0 - static_cast<uint32_t>(rule == kept),
                   hasRule = 0 - static_cast<uint32_t>(rule < cut);
    return all[(letter & isKept) | ((letterCount + ((rule + 1) & hasRule)) & ~isKept)];
  };
  ModuleWord next;
  next.letters.resize(letters_ + chunk);
  const auto copyAll = [&](auto size) {
    auto write = [out = next.letters.data(), from = successors.data(), size](Place place) mutable {
      std::memcpy(out, from + place.begin, size);
      if (size == chunk && place.length > size) std::memcpy(out, from + place.begin, place.length);
      out += place.length;
    };
    const Letter* at = word_.letters.data();
    for (const uint16_t rule : ruleAt_) write(placeOf(rule, *at++));
    if (!ruleAt_.empty()) return;
    ByLetter<Place> ofLetter;
    for (uint32_t letter = 0; letter < letterCount; ++letter)
      ofLetter[letter] = placeOf(ruleOfLetter_[letter], letter);
    for (const Letter letter : word_.letters) write(ofLetter[letter]);
  };
  std::all_of(places.begin(), places.end(), [](Place place) { return place.length <= 8; })
      ? copyAll(std::integral_constant<size_t, 8>())
      : copyAll(std::integral_constant<size_t, chunk>());
  next.letters.resize(letters_);
  return next;
}

Result<ModuleWord> Rewriting::carryOut(Random& random) const {
  if (word_.parameters.empty() && parameters_ == 0) return copyLetters();
  ModuleWord next;
  next.letters.reserve(letters_);
  next.parameters.reserve(parameters_);
  std::array<double, mostVariables> variables{};
  const double* parameter = word_.parameters.data();
  for (uint32_t at = 0; at < word_.letters.size(); ++at) {
    const size_t arity = productions_.arity[word_.letters[at]];
    if (ruleAt_[at] == kept) {
      next.letters.push_back(word_.letters[at]);
      if (arity != 0) next.parameters.insert(next.parameters.end(), parameter, parameter + arity);
    } else if (ruleAt_[at] != cut) {
      const Production& rule = productions_.rules[ruleAt_[at]];
      if (!word_.parameters.empty()) contexts_->match(rule, at, variables.data());
      if (!next.append(rule.successor, variables.data(), random))
        return Failure{
            fmt::format("{} gives a parameter that is not a finite number; check it for a division by zero",
                        cited(rule.text))};
    }
    parameter += arity;
  }
  return next;
}

uint32_t Rewriting::offspring(size_t at) const {
  const uint16_t rule = !ruleAt_.empty() ? ruleAt_[at] : ruleOfLetter_[word_.letters[at]];
  return rule == kept ? 1 : rule == cut ? 0 : productions_.rules[rule].successor.size();
}

}  // namespace pleach
