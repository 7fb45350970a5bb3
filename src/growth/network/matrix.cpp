// Matrix rewriting (Kitano 1990). Each word is a square of four, and a letter stands for that word of the
// next level. Above the diagonal, row i and column j is the link from i to j. Kitano trains the weights; here
// a digit picks one.
#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "growth/network/network.hpp"
#include "language/characters.hpp"
#include "language/diagnostics.hpp"

namespace pleach {

Result<std::vector<std::string>> developMatrix(std::string_view genome) {
  const bool marked = genome.find('/') != std::string_view::npos;
  std::vector<std::vector<std::string>> levels(1);
  for (const std::string& word : wordsOf(genome)) {
    if (word == "/" || (!marked && levels.back().size() == (levels.size() == 1 ? 1 : 4)))
      levels.emplace_back();
    if (word != "/" && word.size() != 4) return Failure{cited(word) + " is not a square of four"};
    if (word != "/") levels.back().push_back(word);
  }
  if (levels.size() > 8) return Failure{"it has more than 8 levels"};
  std::vector<std::string> rows{"a"};
  for (const std::vector<std::string>& squares : levels) {
    for (const std::string& row : std::exchange(rows, {})) {
      rows.resize(rows.size() + 2);
      for (const char letter : row) {
        const auto index = static_cast<size_t>((letter | 0x20) - 'a');
        if (!isLetter(letter) || index >= squares.size())
          return Failure{cited({&letter, 1}) + " has no square on the next level"};
        rows[rows.size() - 2] += squares[index].substr(0, 2);
        rows[rows.size() - 1] += squares[index].substr(2);
      }
    }
  }
  return rows;
}

Result<Network> decodeMatrix(std::string_view genome) {
  constexpr std::array<float, 10> weights{0, 1, -1, 2, -2, 0.5F, -0.5F, 4, -4, 0};
  const auto rows = developMatrix(genome);
  if (!rows) return Failure{rows.error()};
  Network network{static_cast<uint32_t>(rows->size())};
  for (uint32_t from = 0; from < network.neurons; ++from) {
    for (uint32_t to = from + 1; to < network.neurons; ++to) {
      const char digit = (*rows)[from][to];
      if (!isDigit(digit)) return Failure{"its last level must be digits"};
      if (weights[digit - '0'] != 0) network.links.push_back({from, to, weights[digit - '0']});
    }
  }
  return network;
}

}  // namespace pleach
