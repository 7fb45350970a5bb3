#include "cli/input.hpp"

#include <fmt/core.h>

#include <array>
#include <cerrno>
#include <cstddef>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <memory>
#include <string_view>
#include <utility>

#include "base/limits.hpp"
#include "language/encoding.hpp"
#include "language/import/import.hpp"
#include "world/schema.hpp"

namespace pleach::cli {
namespace {

// Stops just past the limit, so that an endless stream is refused too.
Result<std::string> readAll(std::FILE* file) {
  std::string bytes;
  std::array<char, 65536> chunk{};
  while (bytes.size() <= limits::textBytes) {
    const size_t count = std::fread(chunk.data(), 1, chunk.size(), file);
    if (std::ferror(file) != 0) return Failure{std::strerror(errno)};
    if (count == 0) break;
    bytes.append(chunk.data(), count);
  }
  return bytes;
}

Result<std::string> readFile(const std::string& path) {
  if (path == "-") return readAll(stdin);
  std::FILE* file = std::fopen(path.c_str(), "rb");
  if (file == nullptr) return Failure{std::strerror(errno)};
  auto text = readAll(file);
  std::fclose(file);
  return text;
}

Result<Input> fromLink(const std::string& name, std::string_view url) {
  auto link = readLink(schema(), url);
  if (!link) return Failure{fmt::format("{}: {}", name, link.error())};
  return Input{name, std::move(*link)};
}

Result<Input> fromGrammar(const std::string& name, const std::string& text, std::string_view dialect,
                          const Source& source) {
  auto imported = importGrammar(schema(), text, dialect, source.entry);
  if (!imported) return Failure{fmt::format("{}: {}", name, imported.error())};
  if (source.dialect.empty())
    fmt::print(stderr, "{}: read in the dialect `{}`; --dialect picks another\n", name, dialect);
  if (source.entry.empty() && imported->entries.size() > 1)
    fmt::print(stderr, "{}: took {}, the first of {} entries; --entry picks another\n", name,
               cited(imported->entry), imported->entries.size());
  Input input{name, {std::move(imported->text)}, true, std::move(imported->entries)};
  bool broken = false;
  for (const ImportNote& note : imported->notes) {
    fmt::print(stderr, "{}:{}:1: {}\n", name, note.line, note.message);
    input.whole = input.whole && note.weight == ImportNote::Weight::Assumed;
    broken = broken || note.weight == ImportNote::Weight::Broken;
  }
  if (broken) return Failure{fmt::format("{}: the grammar has errors", name)};
  return input;
}

}  // namespace

Result<Input> readInput(const Source& source) {
  const std::string& argument = source.in;
  std::error_code ignored;
  const bool looksLikeUrl = isLink(argument) || argument.find("://") != std::string::npos;
  if (looksLikeUrl && !std::filesystem::exists(argument, ignored)) return fromLink("link", argument);
  const std::string name = argument == "-" ? "stdin" : argument;
  const auto bytes = readFile(argument);
  auto decoded = bytes ? decodeText(*bytes) : Failure{bytes.error()};
  if (!decoded) return Failure{fmt::format("{}: {}", name, decoded.error())};
  if (!decoded->doubt.empty()) fmt::print(stderr, "{}: {}\n", name, decoded->doubt);
  std::string& text = decoded->text;
  if (isLink(text)) return fromLink(name, text.substr(0, text.find_last_not_of("\r\n") + 1));
  const std::string_view dialect = !source.dialect.empty() ? std::string_view(source.dialect)
                                   : !source.entry.empty() ? "fractint"
                                                           : dialectOf(schema(), text);
  if (!dialect.empty() && dialect != "garden") return fromGrammar(name, text, dialect, source);
  return Input{name, {std::move(text)}};
}

std::shared_ptr<const Design> parseAndReport(const Input& input) {
  const Parsed parsed = parse(input.link.text);
  for (const Diagnostic& diagnostic : parsed.diagnostics) {
    fmt::print(stderr, "{}:{}:{}: {}\n", input.name, diagnostic.from.line, diagnostic.from.column,
               diagnostic.message());
  }
  return parsed.design;
}

}  // namespace pleach::cli
