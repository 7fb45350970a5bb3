// libFuzzer's way in. PLEACH_FUZZ_TARGET picks one of tests/fuzz/targets.hpp.
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "fuzz/targets.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
  static const char* const target = std::getenv("PLEACH_FUZZ_TARGET");
  const pleach::fuzz::Fault fault =
      pleach::fuzz::run(target != nullptr ? target : "design", {reinterpret_cast<const char*>(bytes), size});
  if (fault.empty()) return 0;
  std::fprintf(stderr, "Broken promise: %s\n", fault.c_str());
  std::abort();
}
