#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>
#include <string_view>
#include <type_traits>

namespace pleach {

// A 64-bit hash of bits, for telling states apart. Not cryptographic.
class Digest {
 public:
  void add(uint64_t word) {
    state_ = (state_ ^ word) * 0x9e3779b97f4a7c15;
    state_ ^= state_ >> 29;
  }

  // T must have no padding, and the same layout on every platform.
  template <class T>
  void add(std::span<const T> items) {
    static_assert(std::is_trivially_copyable_v<T>);
    const auto* bytes = reinterpret_cast<const unsigned char*>(items.data());
    size_t left = items.size_bytes();
    add(left);
    for (uint64_t word = 0; left >= sizeof word; left -= sizeof word, bytes += sizeof word) {
      std::memcpy(&word, bytes, sizeof word);
      add(word);
    }
    for (; left > 0; --left) add(*bytes++);
  }

  void add(std::string_view text) { add(std::span<const char>(text.data(), text.size())); }

  uint64_t value() const { return state_; }

 private:
  uint64_t state_ = 0x706c65616368;
};

}  // namespace pleach
