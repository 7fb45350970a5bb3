// Cellular encoding (Gruau 1994). A mother cell, linked from every input, reads a tree. It divides in
// sequence (S) or in parallel (P), sets the weight of a link (L2:0.5), goes to a later tree (n1) or ends (E).
// Trees are written in prefix order, with `|` between them. The cells that feed the output become the
// outputs, in order.
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "growth/network/network.hpp"
#include "language/values.hpp"

namespace pleach {
namespace {

class Development {
 public:
  Development(std::string_view genome, Ports ports) : words_(wordsOf(genome)), ports_(ports) {
    for (size_t i = 0; i < words_.size(); ++i) {
      if (words_[i] == "|") roots_.push_back(i + 1);
    }
  }

  Result<Network> grow() && {
    Cell mother;
    for (uint32_t i = 0; i < ports_.inputs; ++i) mother.push_back({i, 0});
    size_t at = 0;
    const std::vector<uint32_t> ends = develop(mother, at, 0, 0);
    if (!error_.empty()) return Failure{error_};
    for (uint32_t i = 0; i < ports_.outputs; ++i)
      network_.links.push_back({ends[i % ends.size()], network_.neurons + i});
    network_.neurons += ports_.outputs;
    return std::move(network_);
  }

 private:
  using Cell = std::vector<Network::Link>;  // Those that lead to it.

  // Returns the neurons that take over the cell's outgoing links.
  std::vector<uint32_t> develop(Cell cell, size_t& at, size_t tree, int depth) {
    if (depth > 400 || network_.neurons > Network::mostNeurons) error_ = "it grows too large";
    if (error_.empty() && (at >= words_.size() || words_[at] == "|")) error_ = "a tree ends too soon";
    if (!error_.empty()) return {};
    const std::string& word = words_[at++];
    const size_t colon = word.find(':');
    const double number = readNumber(word.substr(1, colon - 1)).value_or(-1);
    if (word == "S" || word == "P") {
      std::vector<uint32_t> first = develop(cell, at, tree, depth + 1);
      if (word == "S") cell.clear();
      for (size_t i = 0; word == "S" && i < first.size(); ++i) cell.push_back({first[i], 0});
      const std::vector<uint32_t> second = develop(cell, at, tree, depth + 1);
      first.insert(word == "S" ? first.erase(first.begin(), first.end()) : first.end(), second.begin(),
                   second.end());
      return first;
    }
    if (word[0] == 'L' && number >= 0 && number < 1e6 && colon != std::string::npos &&
        readNumber(word.substr(colon + 1))) {
      cell[static_cast<size_t>(number) % cell.size()].weight =
          static_cast<float>(*readNumber(word.substr(colon + 1)));
      return develop(cell, at, tree, depth + 1);
    }
    if (word[0] == 'n' && number >= 1 && number < static_cast<double>(roots_.size() - tree)) {
      size_t root = roots_[tree + static_cast<size_t>(number)];
      return develop(cell, root, tree + static_cast<size_t>(number), depth + 1);
    }
    if (word != "E") error_ = cited(word) + " is not S, P, E, a link like `L2:0.5` or a later tree like `n1`";
    for (const Network::Link& link : cell)
      network_.links.push_back({link.from, network_.neurons, link.weight});
    return {network_.neurons++};
  }

  std::vector<std::string> words_;
  Ports ports_;
  std::vector<size_t> roots_{0};
  Network network_{ports_.inputs};
  std::string error_;
};

}  // namespace

Result<Network> decodeCellular(std::string_view genome, Ports ports) {
  return Development(genome, ports).grow();
}

}  // namespace pleach
