// From a genome to a neural network (Floreano and Mattiussi 2008, chapter 4). docs/steering.md gives the
// genomes' texts.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/result.hpp"

namespace pleach {

struct Ports {
  uint32_t inputs = 0, outputs = 0;
};

// The inputs are its first neurons, and the outputs its last.
struct Network {
  static constexpr uint32_t mostNeurons = 256;
  static constexpr size_t mostLinks = 8192;
  struct Link {
    uint32_t from, to;
    float weight = 1;

    bool operator==(const Link&) const = default;
  };

  uint32_t neurons = 0;
  std::vector<Link> links;  // By the neuron that they lead to.

  // Updates all but the inputs, in order, so that a link backward carries the last update's value.
  void update(std::span<float> activations, uint32_t inputs) const;
};

Result<Network> networkOf(std::string_view encoding, std::string_view genome, Ports ports);

// One for each encoding. They may give too few neurons for the ports, and links in any order.
Result<Network> decodeDirect(std::string_view genome, Ports ports);
Result<Network> decodeGraph(std::string_view genome);
Result<Network> decodeMatrix(std::string_view genome);
Result<Network> decodeCellular(std::string_view genome, Ports ports);

// Kitano's rules, rewritten to rows of digits.
Result<std::vector<std::string>> developMatrix(std::string_view genome);

std::vector<std::string> wordsOf(std::string_view genome);

}  // namespace pleach
