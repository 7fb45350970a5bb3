// The commands, apart from how their options are spelled. Each returns the exit status.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "cli/input.hpp"
#include "export/export.hpp"

namespace pleach::cli {

enum Status : int { Done = 0, BadInput = 1, BadUsage = 2, StoppedAtLimit = 3 };

// Says why on standard error, and returns the status.
Status fail(Status status, std::string_view message);

struct Opened {
  Input input;
  std::shared_ptr<const Design> design;
  std::set<std::string> paths;  // Of the files that were read for it.
};
// Nothing, once it has said what is wrong.
std::optional<Opened> open(const Source& in);

struct GrowOptions {
  std::optional<uint32_t> steps, seed;
  std::string until;
  std::vector<std::string> assignments;
  bool json = false;
  ExportOptions exporting;
  std::string output;
};

Status check(const Source& in);
Status grow(const Source& in, const GrowOptions& options);
Status derive(const Source& in, uint32_t generations, const GrowOptions& options);
Status convert(const Source& in, bool list, const std::string& output);
Status upgrade(const Source& in, const std::string& output);
Status pack(const Source& in, const std::string& output);
Status link(const Source& in, const std::string& base);
Status marker(const Source& in, const std::string& base, const std::string& output);

}  // namespace pleach::cli
