#include "cli/cluster.hpp"

#include <cstdlib>

#ifdef PLEACH_MPI
#include <mpi.h>
#endif

namespace pleach::cli {
namespace {

bool launched() {
  const char* ranks = std::getenv("OMPI_COMM_WORLD_SIZE");
  ranks = ranks != nullptr ? ranks : std::getenv("PMI_SIZE");
  return ranks != nullptr && std::string(ranks) != "1";
}

}  // namespace

#ifdef PLEACH_MPI

Cluster::Cluster() : joined_(launched()) {
  if (!joined_) return;
  int granted = 0;
  MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &granted);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
  MPI_Comm_size(MPI_COMM_WORLD, &size_);
}

Cluster::~Cluster() {
  if (joined_) MPI_Finalize();
}

void Cluster::share(std::string& text) const {
  if (!joined_) return;
  int size = static_cast<int>(text.size());
  MPI_Bcast(&size, 1, MPI_INT, 0, MPI_COMM_WORLD);
  text.resize(size);
  MPI_Bcast(text.data(), size, MPI_CHAR, 0, MPI_COMM_WORLD);
}

void Cluster::sum(std::vector<double>& numbers) const {
  if (joined_)
    MPI_Allreduce(MPI_IN_PLACE, numbers.data(), static_cast<int>(numbers.size()), MPI_DOUBLE, MPI_SUM,
                  MPI_COMM_WORLD);
}

#else

Cluster::Cluster() : stranded_(launched()) {}
Cluster::~Cluster() { static_cast<void>(joined_); }
void Cluster::share(std::string& /*text*/) const {}
void Cluster::sum(std::vector<double>& /*numbers*/) const {}

#endif

}  // namespace pleach::cli
