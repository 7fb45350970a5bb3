#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>

#include "cli/commands.hpp"
#include "search/evolution.hpp"

namespace pleach::cli {

struct EvolveOptions {
  Evolution::Plan plan;
  uint32_t generations = 0;
  uint32_t jobs = 0;  // 0 is one for each core, or one for each rank under MPI.
  bool json = false;
  std::string output;
};

// Keeps a checkpoint beside the output, and carries on from one that it finds there.
Status evolve(const Source& in, const EvolveOptions& options);

// Calls work(i) for each i below `count`, on this many threads.
void inParallel(size_t count, uint32_t jobs, const std::function<void(size_t)>& work);

}  // namespace pleach::cli
