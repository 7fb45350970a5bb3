#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "language/productions/productions.hpp"

namespace pleach {

// Leaves new items as the memory has them, since a word is written as soon as it is sized.
template <class T>
struct UnfilledAllocator : std::allocator<T> {
  template <class U>
  struct rebind {
    using other = UnfilledAllocator<U>;
  };
  void construct(T* /*item*/) {}
  void construct(T* item, const T& value) { *item = value; }
};

// An L-system's word. The parameters of all its modules follow each other in one array.
struct ModuleWord {
  std::vector<Letter, UnfilledAllocator<Letter>> letters;
  std::vector<double> parameters;

  // Returns false if a parameter is not finite.
  bool append(std::span<const Module> modules, const double* variables, Random& random);
  // As it would be written, but stopping once it is longer than `most` bytes.
  std::string text(const Productions& productions, size_t most = SIZE_MAX) const;
};

}  // namespace pleach
