// The files that a design names. Their paths are relative to its folder, with `/` between folders.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "base/result.hpp"

namespace pleach {

// A file as it has been read. It never changes, so designs and threads share it.
struct Attachment {
  virtual ~Attachment() = default;
};
// By the name that the text gives.
using Attachments = std::map<std::string, std::shared_ptr<const Attachment>>;

// Bytes, by path.
using FileBytes = std::map<std::string, std::string>;
// A file's bytes, or why they cannot be had, in words that go behind its name. The path is from pathWithin().
using FileSource = std::function<Result<std::string>(const std::string& path)>;
// The files must outlive it.
FileSource sourceOf(const FileBytes& files);
Failure fileMissing();
Failure fileTooLarge();

// What `path` leads to from `folder`, without `.` and `..`. Nothing if that is outside the design's folder.
std::optional<std::string> pathWithin(std::string_view folder, std::string_view path);
// Empty, or with its `/`.
std::string_view folderOf(std::string_view path);
inline std::string_view fileNameOf(std::string_view path) { return path.substr(folderOf(path).size()); }
// In lower case, and without the dot.
std::string endingOf(std::string_view path);

}  // namespace pleach
