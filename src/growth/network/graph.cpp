// The graph interpretation of an L-system (Boers and Sprinkhuizen-Kuyper 2001). A letter is a neuron. A
// number after it is a link to the neuron that many places on, with a weight after a colon.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "growth/network/network.hpp"
#include "language/characters.hpp"
#include "language/productions/expression.hpp"
#include "language/values.hpp"

namespace pleach {

Result<Network> decodeGraph(std::string_view genome) {
  constexpr int generations = 2;
  const std::vector<std::string_view> parts = splitOutsideParentheses(genome, ';');
  std::map<std::string, std::vector<std::string>> rules;
  for (size_t i = 1; i < parts.size(); ++i) {
    const std::vector<std::string> words = wordsOf(parts[i]);
    if (words.size() < 2 || words[1] != "->")
      return Failure{cited(parts[i]) + " is not a rule like `A -> B 1 C`"};
    rules[words[0]].assign(words.begin() + 2, words.end());
  }
  std::vector<std::string> word = wordsOf(parts[0]);
  for (int generation = 0; generation < generations; ++generation) {
    for (const std::string& symbol : std::exchange(word, {})) {
      const std::vector<std::string> successor =
          rules.count(symbol) != 0 ? rules[symbol] : std::vector{symbol};
      word.insert(word.end(), successor.begin(), successor.end());
      if (word.size() > Network::mostLinks) return Failure{"its word grows too long"};
    }
  }
  Network network{static_cast<uint32_t>(
      std::count_if(word.begin(), word.end(), [](const std::string& s) { return isLetter(s[0]); }))};
  int64_t neuron = -1;
  for (const std::string& symbol : word) {
    neuron += isLetter(symbol[0]) ? 1 : 0;
    if (isLetter(symbol[0])) continue;
    const size_t colon = symbol.find(':');
    const auto places = readNumber(symbol.substr(0, colon));
    const auto weight =
        colon == std::string::npos ? std::optional(1.0) : readNumber(symbol.substr(colon + 1));
    if (!places || !weight)
      return Failure{cited(symbol) + " is neither a letter nor a link like `2` or `-1:0.5`"};
    const double to = static_cast<double>(neuron) + *places;
    if (neuron >= 0 && to >= 0 && to < network.neurons)
      network.links.push_back(
          {static_cast<uint32_t>(neuron), static_cast<uint32_t>(to), static_cast<float>(*weight)});
  }
  return network;
}

}  // namespace pleach
