#include "cli/output.hpp"

#include <fmt/core.h>

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <ostream>
#include <random>

#include "language/files.hpp"

namespace pleach::cli {

std::optional<Failure> writeWhole(const std::string& path, const std::function<void(std::ostream&)>& write) {
  namespace fs = std::filesystem;
  std::error_code error;
  const fs::path target = fs::is_symlink(path, error) ? fs::weakly_canonical(path, error) : fs::path(path);
  const std::string draft = fmt::format("{}.{:08x}.part", target.string(), std::random_device()());
  std::ofstream file(draft, std::ios::binary);
  if (file) write(file);
  if (file) file.close();
  if (file) {
    fs::rename(draft, target, error);
    if (!error) return {};
  }
  const Failure failure{
      fmt::format("cannot write {}: {}", path, file ? error.message() : std::strerror(errno))};
  fs::remove(draft, error);
  return failure;
}

std::string formatOf(const std::filesystem::path& path) { return endingOf(path.string()); }

}  // namespace pleach::cli
