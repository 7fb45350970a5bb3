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
#include "cli/folder.hpp"
#include "language/bundle.hpp"
#include "language/encoding.hpp"
#include "language/import/import.hpp"
#include "language/syntax.hpp"
#include "scene/readers/formats.hpp"
#include "world/schema.hpp"

namespace pleach::cli {
namespace {

Result<std::string> readStream(std::FILE* file) {
  auto bytes = readAll(file, limits::textBytes);
  if (!bytes || !isZip(*bytes)) return bytes;
  bytes = readAll(file, limits::fileBytes, std::move(*bytes));
  return bytes && bytes->size() > limits::fileBytes ? fileTooLarge() : std::move(bytes);
}

Result<std::string> readFile(const std::string& path) {
  if (path == "-") return readStream(stdin);
  std::FILE* file = std::fopen(path.c_str(), "rb");
  if (file == nullptr) return Failure{std::strerror(errno)};
  auto text = readStream(file);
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

Result<Input> fromBundle(const std::string& name, std::string_view bytes) {
  auto bundle = readBundle(bytes);
  if (!bundle) return Failure{fmt::format("{}: {}", name, bundle.error())};
  return Input{name, {.text = std::move(bundle->text), .files = std::move(bundle->files)}};
}

// Empty unless it is a model, given where a design belongs.
std::string adviceOnModel(const std::string& path) {
  const std::string ending = endingOf(path);
  if (ending == "3dm" || ending == "ifc") return readSite(std::string(fileNameOf(path)), {}).error();
  return isSiteEnding(ending)
             ? fmt::format("it is a model, not a design; name it in one, as `site house {{ file {} }}`",
                           quote(fileNameOf(path)))
             : "";
}

}  // namespace

FileSource Input::source() const { return folder ? sourceOfFolder(*folder) : sourceOf(link.files); }

Result<Input> readInput(const Source& source) {
  const std::string& argument = source.in;
  std::error_code ignored;
  const bool looksLikeUrl = isLink(argument) || argument.find("://") != std::string::npos;
  if (looksLikeUrl && !std::filesystem::exists(argument, ignored)) return fromLink("link", argument);
  const std::string name = argument == "-" ? "stdin" : argument;
  if (const std::string advice = adviceOnModel(argument); !advice.empty())
    return Failure{fmt::format("{}: {}", name, advice)};
  const auto bytes = readFile(argument);
  if (bytes && (isZip(*bytes) || endingOf(argument) == "pleach")) return fromBundle(name, *bytes);
  auto decoded = bytes ? decodeText(*bytes) : Failure{bytes.error()};
  if (!decoded) return Failure{fmt::format("{}: {}", name, decoded.error())};
  if (!decoded->doubt.empty()) fmt::print(stderr, "{}: {}\n", name, decoded->doubt);
  std::string& text = decoded->text;
  if (isLink(text)) return fromLink(name, text.substr(0, text.find_last_not_of("\r\n") + 1));
  const std::string_view dialect = !source.dialect.empty() ? std::string_view(source.dialect)
                                   : !source.entry.empty() ? "fractint"
                                                           : dialectOf(schema(), text);
  if (!dialect.empty() && dialect != "garden") return fromGrammar(name, text, dialect, source);
  return Input{
      .name = name, .link = {std::move(text)}, .folder = std::filesystem::path(argument).parent_path()};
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
