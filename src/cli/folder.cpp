#include "cli/folder.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <memory>
#include <utility>

#include "base/limits.hpp"

namespace pleach::cli {

Result<std::string> readAll(std::FILE* file, size_t most, std::string start) {
  std::array<char, 65536> chunk{};
  while (start.size() <= most) {
    const size_t count = std::fread(chunk.data(), 1, chunk.size(), file);
    if (std::ferror(file) != 0) return Failure{std::strerror(errno)};
    if (count == 0) break;
    start.append(chunk.data(), count);
  }
  return start;
}

FileSource sourceOfFolder(const std::filesystem::path& folder) {
  namespace fs = std::filesystem;
  return [folder = folder.empty() ? "." : folder](const std::string& path) -> Result<std::string> {
    std::error_code error;
    const fs::path root = fs::canonical(folder, error);
    const fs::path real = error ? "" : fs::canonical(root / path, error);
    if (error == std::errc::no_such_file_or_directory || error == std::errc::not_a_directory)
      return fileMissing();
    if (error) return Failure{error.message()};
    if (std::mismatch(root.begin(), root.end(), real.begin(), real.end()).first != root.end())
      return Failure{"it is a link that leads outside the design's folder; put the file itself there"};
    if (!fs::is_regular_file(real, error)) return Failure{"it is a folder or a device, and not a file"};
    const uintmax_t size = fs::file_size(real, error);
    if (size > limits::fileBytes) return fileTooLarge();
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(real.c_str(), "rb"), std::fclose);
    if (!file) return Failure{std::strerror(errno)};
    std::string room;
    room.reserve(size);
    return readAll(file.get(), limits::fileBytes, std::move(room));
  };
}

}  // namespace pleach::cli
