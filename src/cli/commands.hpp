// The commands, apart from how their options are spelled. Each returns the exit status.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace pleach::cli {

enum Status : int { Done = 0, BadInput = 1, BadUsage = 2, StoppedAtLimit = 3 };

struct GrowOptions {
  std::optional<uint32_t> steps, seed;
  std::vector<std::string> assignments;
  bool json = false;
  std::string output;
};

Status check(const std::string& in);
Status grow(const std::string& in, const GrowOptions& options);
Status link(const std::string& in, const std::string& base);
Status marker(const std::string& in, const std::string& base, const std::string& output);

}  // namespace pleach::cli
