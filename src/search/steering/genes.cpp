#include "search/steering/genes.hpp"

#include <fmt/format.h>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "growth/genes/genes.hpp"
#include "language/characters.hpp"
#include "language/values.hpp"

namespace pleach {
namespace {

using Words = std::vector<std::string>;

constexpr size_t squaresPerLevel = 6;

std::string weightNear(double weight, double spread, Random& random) {
  return writeNumber(std::round(10 * (weight + spread * aboutNormal(random))) / 10);
}

std::string anyLink(char mark, size_t places, Random& random) {
  const size_t place = anyOf(places, random) + (mark == 'L' ? 0 : 1);
  return fmt::format("{}{}:{}", mark == 'L' ? "L" : "", place, weightNear(0, 2, random));
}

// As many cells side by side as there are outputs. With a second tree, each goes on to read that.
void addCells(Words& words, uint32_t cells, Ports ports, bool shared, Random& random) {
  if (cells > 1) {
    words.emplace_back("P");
    addCells(words, cells / 2, ports, shared, random);
    return addCells(words, cells - cells / 2, ports, shared, random);
  }
  for (int i = 0; i < (shared ? 2 : 4); ++i) words.push_back(anyLink('L', ports.inputs, random));
  words.emplace_back(shared ? "n1" : "E");
}

void changeOne(std::string_view encoding, Words& words, Ports ports, Random& random) {
  const auto word = words.begin() + static_cast<ptrdiff_t>(anyOf(words.size(), random));
  const size_t colon = word->find(':');
  const double pick = random.fraction();
  const size_t places = encoding == "graph" ? ports.inputs + ports.outputs - 1 : ports.inputs;
  if (*word == "/" || *word == "|" || *word == ";" || *word == "->") return;
  if (encoding == "direct") {
    *word = weightNear(readNumber(*word).value_or(0), 0.8, random);
  } else if (encoding == "matrix") {
    char& mark = (*word)[anyOf(4, random)];
    const size_t other = anyOf(isDigit(mark) ? 10 : squaresPerLevel, random);
    mark = static_cast<char>((isDigit(mark) ? '0' : 'a') + other);
  } else if (colon != std::string::npos && pick < 0.6) {
    *word =
        word->substr(0, colon + 1) + weightNear(readNumber(word->substr(colon + 1)).value_or(0), 1, random);
  } else if (colon != std::string::npos && pick < 0.8) {
    words.erase(word);
  } else if (*word == "E" && pick < 0.1) {
    words.insert(word, {"S", "E"});
  } else if (encoding == "graph" && isLetter((*word)[0]) && pick < 0.2) {
    *word = static_cast<char>('A' + anyOf(8, random));
  } else {
    words.insert(encoding == "graph" ? word + 1 : word,
                 anyLink(encoding == "graph" ? ' ' : 'L', places, random));
  }
}

}  // namespace

std::string anyGenome(std::string_view encoding, Ports ports, Random& random) {
  Words words;
  if (encoding == "direct") {
    while (words.size() < ports.inputs * ports.outputs) words.push_back(weightNear(0, 1, random));
  } else if (encoding == "matrix") {
    for (size_t square = 0; square < 1 + 3 * squaresPerLevel; ++square) {
      if (square % squaresPerLevel == 1) words.emplace_back("/");
      std::string& word = words.emplace_back();
      while (word.size() < 4)
        word += static_cast<char>(square > 2 * squaresPerLevel ? '0' + anyOf(10, random)
                                                               : 'a' + anyOf(squaresPerLevel, random));
    }
  } else if (encoding == "graph") {
    // The way to the point and the heading are pairs alike, so one rule can wire both.
    words = wordsOf("A B A B");
    words.insert(words.end(), ports.outputs, "O");
    for (const char* part : {"; A -> X", "Y", "; B -> Z"}) {
      for (const std::string& word : wordsOf(part)) words.push_back(word);
      for (int i = 0; i < 3; ++i) words.push_back(anyLink(' ', ports.inputs + ports.outputs - 1, random));
    }
  } else {
    addCells(words, ports.outputs, ports, encoding == "trees", random);
    if (encoding == "trees")
      words.insert(words.end(),
                   {"|", anyLink('L', ports.inputs, random), anyLink('L', ports.inputs, random), "E"});
  }
  return fmt::format("{}", fmt::join(words, " "));
}

std::string mutatedGenome(std::string_view encoding, const std::string& genome, Ports ports, Random& random) {
  Words words = wordsOf(genome);
  for (size_t changes = 1 + anyOf(encoding == "matrix" ? 3 : 6, random); changes > 0 && !words.empty();
       --changes)
    changeOne(encoding, words, ports, random);
  return fmt::format("{}", fmt::join(words, " "));
}

}  // namespace pleach
