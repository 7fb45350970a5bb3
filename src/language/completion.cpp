#include "language/completion.hpp"

#include <fmt/core.h>

#include "language/design.hpp"
#include "language/syntax.hpp"
#include "language/table.hpp"

namespace pleach {
namespace {

using Completions = std::vector<Completion>;

// Stands in for the caret, so that the word being typed exists even when it is empty.
constexpr char caret = '\x01';

const Table* tableHeading(const Entry& entry) {
  const std::vector<Token>& head = entry.head.tokens;
  return entry.braces && head.size() >= 2 ? findBlockTable(head[head.size() - 2].text) : nullptr;
}

std::optional<size_t> tokenAtCaret(const Statement& statement) {
  for (size_t i = 0; i < statement.tokens.size(); ++i) {
    if (!statement.tokens[i].quoted && statement.tokens[i].text.find(caret) != std::string::npos) return i;
  }
  return {};
}

void addProperties(Completions& out, const Table& table, const std::string& prefix = "") {
  for (const Property& property : table.properties) {
    if (!prefix.empty() && property.fixedAtStart) continue;
    out.push_back({prefix + std::string(property.name),
                   fmt::format("{} {}", property.fallback, property.unit), std::string(property.help)});
  }
}

void addKinds(Completions& out) {
  for (const Table& table : tables().subspan(1))
    out.push_back({std::string(table.name), "block", std::string(table.help)});
}

void addNames(Completions& out, const std::vector<Entry>& entries, bool agents) {
  for (const Entry& entry : entries) {
    const Table* table = tableHeading(entry);
    if (table != nullptr && (table->kind == Kind::Agent) == agents) {
      out.push_back({entry.head.tokens.back().text, std::string(table->name)});
    }
  }
}

void addSymbols(Completions& out, const std::vector<Entry>& entries, const Table& table) {
  if (table.kind == Kind::Swarm) addNames(out, entries, true);
  if (table.kind != Kind::Plant) return;
  for (const std::string_view name : tipKindNames) out.push_back({std::string(name), "kind of tip"});
}

Completions inBlock(const std::vector<Entry>& entries, const Table& table, const Statement& statement,
                    size_t token) {
  Completions out;
  if (statement.arrow || token == 0) {
    if (!statement.arrow) addProperties(out, table);
    if (!statement.arrow && table.kind == Kind::LSystem)
      out.push_back({"define", "NAME VALUE", "A constant, with a slider."});
    addSymbols(out, entries, table);
  } else if (const auto index = table.find(statement.tokens[0].text)) {
    const Property& property = table.properties[*index];
    for (const std::string_view choice : property.choices) out.push_back({std::string(choice)});
    if (property.type == Type::Flag) out = {{"true"}, {"false"}};
    if (property.type == Type::Word) addSymbols(out, entries, table);
    const Kind named = property.type == Type::Sowings ? Kind::Species : property.refersTo;
    for (size_t i = 0; named == Kind::Species && i < tableOf(named).presets.size(); ++i)
      out.push_back({std::string(tableOf(named).properties[0].choices[i]), "species"});
    for (const Entry& entry : entries) {
      if (tableHeading(entry) == &tableOf(named))
        out.push_back({entry.head.tokens.back().text, std::string(tableOf(named).name)});
    }
  }
  return out;
}

Completions atTopLevel(const std::vector<Entry>& entries, const Entry& entry, size_t token) {
  Completions out;
  if (!entry.timed()) {
    if (token != 0) return out;
    addKinds(out);
    addProperties(out, tableOf(Kind::Garden));
  } else if (token == 1) {
    out = {{"set", "NAME.PROPERTY VALUE"}, {"add", "KIND NAME { }"},        {"remove", "NAME"},
           {"prune", "PLANT X Y Z"},       {"sow", "MEADOW SPECIES COUNT"}, {"call", "NAME"}};
  } else if (token == 2) {
    const std::string action = keyword(entry.head.tokens[1].text);
    if (action == "add") addKinds(out);
    if (action != "add" && action != "set") addNames(out, entries, false);
    for (const Entry& other : entries) {
      const Table* table = action == "set" ? tableHeading(other) : nullptr;
      if (table != nullptr) addProperties(out, *table, other.head.tokens.back().text + ".");
    }
  }
  return out;
}

}  // namespace

Completions complete(std::string_view before, std::string_view after) {
  Diagnostics ignored;
  const std::vector<Entry> entries = readSyntax(fmt::format("{}{}{}", before, caret, after), ignored);
  for (const Entry& entry : entries) {
    if (const auto token = tokenAtCaret(entry.head)) return atTopLevel(entries, entry, *token);
    for (const Statement& statement : entry.body) {
      const auto token = tokenAtCaret(statement);
      const Table* table = token ? tableHeading(entry) : nullptr;
      if (table != nullptr) return inBlock(entries, *table, statement, *token);
    }
  }
  return {};
}

}  // namespace pleach
