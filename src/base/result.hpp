#pragma once

#include <optional>
#include <string>
#include <utility>

#include "base/assert.hpp"

namespace pleach {

// Why something could not be done, in words fit to show to the user.
struct Failure {
  std::string message;
};

template <class T>
class [[nodiscard]] Result {
 public:
  Result(T value) : value_(std::move(value)) {}
  Result(Failure failure) : error_(std::move(failure.message)) {}

  explicit operator bool() const { return value_.has_value(); }
  T& operator*() {
    PLEACH_ASSERT(value_);
    return *value_;
  }
  const T& operator*() const {
    PLEACH_ASSERT(value_);
    return *value_;
  }
  T* operator->() { return &**this; }
  const T* operator->() const { return &**this; }
  const std::string& error() const { return error_; }

 private:
  std::optional<T> value_;
  std::string error_;
};

}  // namespace pleach
