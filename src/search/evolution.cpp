#include "search/evolution.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "world/schema.hpp"

namespace pleach {

size_t tournament(std::span<const double> fitness, Random& random) {
  size_t winner = anyOf(fitness.size(), random);
  for (int round = 0; round < 2; ++round) {
    const size_t rival = anyOf(fitness.size(), random);
    if (fitness[rival] > fitness[winner]) winner = rival;
  }
  return winner;
}

Evolution::Evolution(Genome founder, Plan plan, Progress progress)
    : founder_(std::move(founder)), plan_(plan), progress_(std::move(progress)) {
  for (const std::string& text : progress_.population)
    candidates_.push_back({text, parse(text, founder_.design->files).design});
  propose();
}

void Evolution::advance(std::span<const double> fitness) {
  progress_.fitness.assign(fitness.begin(), fitness.end());
  progress_.population.clear();
  for (const Genome& genome : candidates_) progress_.population.push_back(genome.text);
  const size_t top = std::max_element(fitness.begin(), fitness.end()) - fitness.begin();
  const bool better = progress_.bestSoFar.empty() || fitness[top] > progress_.bestSoFar.back();
  if (better) progress_.best = candidates_[top].text;
  progress_.bestSoFar.push_back(better ? fitness[top] : double{progress_.bestSoFar.back()});
  std::vector<double> sorted = progress_.fitness;
  std::sort(sorted.begin(), sorted.end());
  progress_.median.push_back(sorted[sorted.size() / 2]);
  propose();
}

void Evolution::propose() {
  const size_t generation = progress_.bestSoFar.size();
  const std::vector<Genome> parents = std::exchange(candidates_, {});
  for (uint32_t i = 0; i < plan_.population; ++i) {
    Random random(plan_.seed, fmt::format("{} {}", generation, i));
    if (i == 0 && generation == 0) {
      candidates_.push_back(founder_);
    } else if (generation == 0 || plan_.blind) {
      const auto mutations = static_cast<int>(1 + anyOf(16, random));
      candidates_.push_back(offspringOf(founder_, nullptr, plan_.crossover, mutations, random));
    } else if (i == 0) {
      candidates_.push_back({progress_.best, parse(progress_.best, founder_.design->files).design});
    } else {
      const Genome& parent = parents[tournament(progress_.fitness, random)];
      const Genome* mate =
          random.fraction() < 0.6 ? &parents[tournament(progress_.fitness, random)] : nullptr;
      const auto mutations = static_cast<int>(1 + anyOf(3, random));
      candidates_.push_back(offspringOf(parent, mate, plan_.crossover, mutations, random));
    }
  }
}

}  // namespace pleach
