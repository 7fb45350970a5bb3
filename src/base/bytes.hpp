// Plain structs as bytes, for messages between two ends of the same build.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>
#include <vector>

#include "base/assert.hpp"

namespace pleach {

template <class T>
bool sameBits(const T& a, const T& b) {
  return std::memcmp(reinterpret_cast<const uint8_t*>(&a), reinterpret_cast<const uint8_t*>(&b), sizeof(T)) ==
         0;
}

template <class T>
void writeBytes(std::vector<uint8_t>& out, const T* items, size_t count = 1) {
  const auto* bytes = reinterpret_cast<const uint8_t*>(items);
  out.insert(out.end(), bytes, bytes + count * sizeof(T));
}

// Consumes what it reads.
template <class T>
void readBytes(std::span<const uint8_t>& in, T* items, size_t count = 1) {
  PLEACH_ASSERT(count * sizeof(T) <= in.size());
  if (count > 0) std::memcpy(items, in.data(), count * sizeof(T));
  in = in.subspan(count * sizeof(T));
}

}  // namespace pleach
