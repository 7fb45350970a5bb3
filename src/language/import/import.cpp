#include "language/import/import.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string_view>

#include "base/limits.hpp"
#include "language/encoding.hpp"
#include "language/import/dialects.hpp"
#include "language/syntax.hpp"

namespace pleach {

namespace {

bool isDesign(const Schema& schema, std::string_view source) {
  Diagnostics ignored;
  const std::vector<Entry> entries = readSyntax(schema, source, ignored);
  return std::any_of(entries.begin(), entries.end(), [&schema](const Entry& entry) {
    const std::vector<Token>& head = entry.head.tokens;
    if (head.empty() || entry.head.arrow) return false;
    if (head[0].text == "garden" || (head[0].text == "title" && head.size() == 2 && head[1].quoted))
      return true;
    return kindOf(entry, schema) != nullptr;
  });
}

}  // namespace

std::vector<std::string> dialectNames() {
  std::vector<std::string> names;
  for (const importing::Dialect& dialect : importing::dialects()) names.emplace_back(dialect.name);
  return names;
}

std::string_view dialectOf(const Schema& schema, std::string_view source) {
  if (source.size() > limits::textBytes || isDesign(schema, source)) return "";
  const std::vector<importing::Line> lines = importing::linesOf(source);
  for (const importing::Dialect& dialect : importing::dialects()) {
    if (dialect.seemsSo(source, lines)) return dialect.name;
  }
  return "";
}

Result<Imported> importGrammar(const Schema& schema, std::string_view source, std::string_view dialect,
                               std::string_view entry) {
  if (source.size() > limits::textBytes) return textTooLarge();
  for (const importing::Dialect& known : importing::dialects()) {
    if (known.name != dialect) continue;
    if (!known.hasEntries && !entry.empty()) return Failure{"only a Fractint file has entries"};
    return known.read({schema, source, entry}, {.dialect = std::string(dialect)});
  }
  const std::vector<std::string> names = dialectNames();
  return Failure{
      fmt::format("there is no dialect {}; use {}", cited(dialect), oneOf({names.begin(), names.end()}))};
}

}  // namespace pleach
