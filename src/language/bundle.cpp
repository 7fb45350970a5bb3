#include "language/bundle.hpp"

#include <fmt/core.h>
#include <unzip.h>
#include <zip.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "base/limits.hpp"
#include "language/diagnostics.hpp"
#include "language/encoding.hpp"

namespace pleach {
namespace {

// What minizip reads or writes in place of a file.
struct ZipMemory {
  std::string_view in;
  std::string out;
  uint64_t at = 0;

  static ZipMemory& of(voidpf stream) { return *static_cast<ZipMemory*>(stream); }

  zlib_filefunc64_def functions() {
    return {
        [](voidpf self, const void*, int) { return self; },
        [](voidpf, voidpf stream, void* to, uLong size) -> uLong {
          ZipMemory& m = of(stream);
          const size_t count = m.at < m.in.size() ? m.in.copy(static_cast<char*>(to), size, m.at) : 0;
          m.at += count;
          return count;
        },
        [](voidpf, voidpf stream, const void* from, uLong size) {
          ZipMemory& m = of(stream);
          m.out.replace(m.at, size, static_cast<const char*>(from), size);
          m.at += size;
          return size;
        },
        [](voidpf, voidpf stream) -> ZPOS64_T { return of(stream).at; },
        [](voidpf, voidpf stream, ZPOS64_T offset, int from) -> long {
          ZipMemory& m = of(stream);
          const uint64_t size = m.in.size() + m.out.size();
          m.at = offset + (from == ZLIB_FILEFUNC_SEEK_END ? size : from == ZLIB_FILEFUNC_SEEK_CUR ? m.at : 0);
          return m.at <= size ? 0 : -1;
        },
        [](voidpf, voidpf) { return 0; },
        [](voidpf, voidpf) { return 0; },
        this};
  }
};

struct ZipEntry {
  std::string path;
  size_t size;
  unz64_file_pos position;
};

Failure zipDamaged() { return {"it is cut short or damaged; ask for it again"}; }

Failure tooMuchToBundle() {
  return {fmt::format("it holds more than the limit of {} files or {} MiB", limits::bundledFiles,
                      limits::inflatedBytes >> 20)};
}

bool isLitter(std::string_view path) {
  const std::string_view name = fileNameOf(path);
  return name.empty() || name.starts_with("._") || name == ".DS_Store" || name == "Thumbs.db" ||
         path.starts_with("__MACOSX/");
}

// Nothing inflates past the size that it states, so that is all that must be checked.
Result<std::vector<ZipEntry>> entriesOf(unzFile zip) {
  std::vector<ZipEntry> entries;
  uint64_t room = limits::inflatedBytes;
  int status = unzGoToFirstFile(zip);
  for (; status == UNZ_OK; status = unzGoToNextFile(zip)) {
    unz_file_info64 info{};
    std::array<char, 1025> written{};
    if (unzGetCurrentFileInfo64(zip, &info, written.data(), written.size() - 1, nullptr, 0, nullptr, 0) !=
        UNZ_OK)
      break;
    const std::string name = asUtf8(written.data());
    if (isLitter(name)) continue;
    const auto path = pathWithin("", name);
    if (!path) return Failure{fmt::format("it holds {}, which is outside its own folder", cited(name))};
    if ((info.flag & 1) != 0) return Failure{"it is locked with a password; zip it again without one"};
    if (info.compression_method != 0 && info.compression_method != Z_DEFLATED)
      return Failure{"it is compressed in an unusual way; zip it again with Deflate"};
    if (info.uncompressed_size > room || entries.size() == limits::bundledFiles) return tooMuchToBundle();
    room -= info.uncompressed_size;
    entries.push_back({*path, static_cast<size_t>(info.uncompressed_size)});
    unzGetFilePos64(zip, &entries.back().position);
  }
  if (status != UNZ_END_OF_LIST_OF_FILE) return zipDamaged();
  return entries;
}

// It grows as it is read, so a size that is a lie costs no memory.
bool inflateEntry(unzFile zip, const ZipEntry& entry, std::string& bytes) {
  if (unzGoToFilePos64(zip, &entry.position) != UNZ_OK || unzOpenCurrentFile(zip) != UNZ_OK) return false;
  std::array<char, 65536> chunk{};
  for (int count = 0; (count = unzReadCurrentFile(zip, chunk.data(), chunk.size())) > 0;) {
    if (bytes.size() == 64 * chunk.size()) bytes.reserve(entry.size);
    bytes.append(chunk.data(), count);
  }
  return unzCloseCurrentFile(zip) == UNZ_OK && bytes.size() == entry.size;
}

}  // namespace

bool isZip(std::string_view bytes) { return bytes.starts_with("PK\3\4") || bytes.starts_with("PK\5\6"); }

Result<FileBytes> unzip(std::string_view bytes) {
  if (bytes.empty()) return Failure{"it is empty"};
  if (!isZip(bytes))
    return Failure{"it is not a zip, as its ending says; a design's text alone ends in .garden"};
  // minizip takes an end record that stops within its last field.
  constexpr size_t endRecord = 22;
  if (bytes.rfind("PK\5\6") > bytes.size() - std::min(bytes.size(), endRecord)) return zipDamaged();
  ZipMemory memory{bytes};
  zlib_filefunc64_def functions = memory.functions();
  const std::unique_ptr<void, int (*)(unzFile)> zip(unzOpen2_64("", &functions), unzClose);
  if (!zip) return zipDamaged();
  const auto entries = entriesOf(zip.get());
  if (!entries) return Failure{entries.error()};
  FileBytes files;
  for (const ZipEntry& entry : *entries) {
    if (files.count(entry.path) != 0) return Failure{fmt::format("it holds {} twice", cited(entry.path))};
    if (!inflateEntry(zip.get(), entry, files[entry.path])) return zipDamaged();
  }
  return files;
}

Result<Bundle> bundleOf(FileBytes files) {
  std::vector<std::string> designs;
  for (const auto& [path, bytes] : files) {
    if (endingOf(path) == "garden") designs.push_back(path);
  }
  if (designs.size() != 1)
    return Failure{fmt::format("it holds {} designs, and must hold one .garden file", designs.size())};
  auto decoded = decodeText(files.extract(designs[0]).mapped());
  if (!decoded) return Failure{fmt::format("{}: {}", cited(designs[0]), decoded.error())};
  Bundle bundle{std::move(decoded->text)};
  const std::string_view folder = folderOf(designs[0]);
  for (auto& [path, bytes] : files) {
    if (path.starts_with(folder)) bundle.files[path.substr(folder.size())] = std::move(bytes);
  }
  return bundle;
}

Result<Bundle> readBundle(std::string_view bytes) {
  auto files = unzip(bytes);
  if (!files) return Failure{files.error()};
  return bundleOf(std::move(*files));
}

Result<std::string> writeBundle(const Bundle& bundle) {
  uint64_t size = bundle.text.size();
  for (const auto& [path, bytes] : bundle.files) size += bytes.size();
  if (size > limits::inflatedBytes || bundle.files.size() >= limits::bundledFiles) return tooMuchToBundle();
  ZipMemory memory;
  zlib_filefunc64_def functions = memory.functions();
  zipFile zip = zipOpen2_64("", APPEND_STATUS_CREATE, nullptr, &functions);
  const auto add = [zip](const std::string& path, std::string_view bytes) {
    constexpr uLong namesInUtf8 = 0x800;
    constexpr size_t worthTheWait = size_t{16} << 20;
    const zip_fileinfo info{.tmz_date = {.tm_mday = 1, .tm_year = 1980}};
    zipOpenNewFileInZip4(zip, path.c_str(), &info, nullptr, 0, nullptr, 0, nullptr, Z_DEFLATED,
                         bytes.size() < worthTheWait ? Z_DEFAULT_COMPRESSION : Z_BEST_SPEED, 0, -MAX_WBITS,
                         DEF_MEM_LEVEL, Z_DEFAULT_STRATEGY, nullptr, 0, 0, namesInUtf8);
    zipWriteInFileInZip(zip, bytes.data(), static_cast<unsigned>(bytes.size()));
    zipCloseFileInZip(zip);
  };
  add("design.garden", bundle.text);
  for (const auto& [path, bytes] : bundle.files) {
    if (endingOf(path) != "garden") add(path, bytes);
  }
  zipClose(zip, nullptr);
  return std::move(memory.out);
}

}  // namespace pleach
