// A generational genetic algorithm. It only proposes and selects: the caller evaluates the candidates,
// wherever and in whatever order it likes. Each candidate has a random stream of its own, so nothing else
// affects the result.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "search/genome.hpp"

namespace pleach {

// The index of the fittest of three drawn at random.
size_t tournament(std::span<const double> fitness, Random& random);

class Evolution {
 public:
  struct Plan {
    uint32_t population = 24, seed = 1;
    Crossover crossover = Crossover::ByAgent;
    bool blind = false;  // Random search, for comparison: every generation is drawn like the first.
  };

  // All that a checkpoint needs.
  struct Progress {
    std::vector<std::string> population;  // The last to be evaluated.
    std::vector<double> fitness;
    std::string best;
    std::vector<double> bestSoFar, median;  // For each generation.
  };

  Evolution(Genome founder, Plan plan, Progress progress = {});

  // Those of the next generation. The first has the founder, and later ones the best so far.
  const std::vector<Genome>& candidates() const { return candidates_; }
  void advance(std::span<const double> fitness);
  const Progress& progress() const { return progress_; }

 private:
  void propose();

  Genome founder_;
  Plan plan_;
  Progress progress_;
  std::vector<Genome> candidates_;
};

}  // namespace pleach
