#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace pleach::cli {

// The ranks of an MPI run. Outside `mpirun`, or built without MPI, there is one.
class Cluster {
 public:
  Cluster();
  ~Cluster();
  Cluster(const Cluster&) = delete;
  Cluster& operator=(const Cluster&) = delete;

  // Whether a launcher started several of this program, which it cannot join.
  bool stranded() const { return stranded_; }
  size_t rank() const { return rank_; }
  size_t size() const { return size_; }

  // Everyone gets the first rank's.
  void share(std::string& text) const;
  // Everyone gets the sum of everyone's.
  void sum(std::vector<double>& numbers) const;

 private:
  int rank_ = 0, size_ = 1;
  bool joined_ = false, stranded_ = false;
};

}  // namespace pleach::cli
