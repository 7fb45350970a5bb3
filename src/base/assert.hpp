// PLEACH_ASSERT states an invariant of our own code, never of a user's input. Test builds stop where one
// fails. A release does not evaluate it.
#pragma once

#ifdef PLEACH_ASSERTS

#include <cstdio>
#include <cstdlib>

namespace pleach {

[[noreturn]] inline void failAssertion(const char* condition, const char* file, int line) {
  std::fprintf(stderr, "%s:%d: this does not hold: %s\n", file, line, condition);
  std::abort();
}

}  // namespace pleach

#define PLEACH_ASSERT(condition) \
  ((condition) ? void() : ::pleach::failAssertion(#condition, __FILE__, __LINE__))

#else

#define PLEACH_ASSERT(condition) static_cast<void>(false && (condition))

#endif
