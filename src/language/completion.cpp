#include "language/completion.hpp"

#include <fmt/core.h>

#include <cstddef>
#include <optional>
#include <utility>

#include "language/design.hpp"
#include "language/syntax.hpp"
#include "language/timeline.hpp"

namespace pleach {

namespace {

// Stands in for the caret, so that the word being typed exists even when it is empty.
constexpr char caret = '\x01';

std::optional<size_t> tokenAtCaret(const Statement& statement) {
  for (size_t i = 0; i < statement.tokens.size(); ++i) {
    if (!statement.tokens[i].quoted && statement.tokens[i].text.find(caret) != std::string::npos) return i;
  }
  return {};
}

class Completer {
 public:
  Completer(const Schema& schema, std::vector<Entry> entries)
      : schema_(schema), entries_(std::move(entries)) {}

  std::vector<Completion> find() && {
    for (const Entry& entry : entries_) {
      if (const auto token = tokenAtCaret(entry.head)) atTopLevel(entry, *token);
      for (const Statement& statement : entry.body) {
        const auto token = tokenAtCaret(statement);
        if (const Kind* kind = token ? kindOf(entry, schema_) : nullptr) inBlock(*kind, statement, *token);
      }
    }
    return std::move(out_);
  }

 private:
  void addProperties(const Kind& kind, const std::string& prefix = "") {
    for (const Property& property : kind.properties) {
      if (!prefix.empty() && property.fixedAtStart) continue;
      out_.push_back({prefix + std::string(property.name),
                      fmt::format("{} {}", property.fallback, property.unit), std::string(property.help)});
    }
  }

  void addKinds() {
    for (const Kind* kind : schema_.kinds)
      out_.push_back({std::string(kind->name), "block", std::string(kind->help)});
  }

  template <class Test>
  void addBlocks(Test wanted) {
    for (const Entry& entry : entries_) {
      if (const Kind* kind = kindOf(entry, schema_); kind != nullptr && wanted(*kind))
        out_.push_back({entry.head.tokens.back().text, std::string(kind->name)});
    }
  }

  void addSymbols(const Kind& kind) {
    addBlocks([&kind](const Kind& other) { return &other == kind.symbolKind; });
    for (const std::string_view name : kind.symbols) out_.push_back({std::string(name), "symbol"});
  }

  void addValues(const Kind& kind, const Property& property) {
    for (const std::string_view choice : property.choices) out_.push_back({std::string(choice)});
    if (property.type == Type::Flag) out_ = {{"true"}, {"false"}};
    if (property.type == Type::Word) addSymbols(kind);
    if (const Kind* named = property.refersTo; named != nullptr && named->presetsAreBlocks) {
      for (const std::string_view preset : named->roles.preset->property().choices)
        out_.push_back({std::string(preset), std::string(named->name)});
    }
    addBlocks([&](const Kind& other) { return property.canName(other); });
  }

  void inBlock(const Kind& kind, const Statement& statement, size_t token) {
    if (statement.arrow || token == 0) {
      if (!statement.arrow) addProperties(kind);
      if (!statement.arrow && kind.ruleSyntax == RuleSyntax::Modules)
        out_.push_back({"define", "NAME VALUE", "A constant, with a slider."});
      addSymbols(kind);
    } else if (const auto key = kind.find(statement.tokens[0].text)) {
      addValues(kind, key->property());
    }
  }

  void addSubjects(const std::string& action) {
    if (action == "add") addKinds();
    addBlocks([&action](const Kind& kind) {
      return action == "remove" ? kind.timelessAdvice.empty() : kind.findVerb(action) != nullptr;
    });
    for (const Entry& other : entries_) {
      if (const Kind* kind = action == "set" ? kindOf(other, schema_) : nullptr)
        addProperties(*kind, other.head.tokens.back().text + ".");
    }
  }

  void atTopLevel(const Entry& entry, size_t token) {
    if (!entry.timed() && token == 0) {
      addKinds();
      addProperties(settingsKind);
    } else if (entry.timed() && token == 1) {
      for (const auto& [name, usage] : timelineActions(schema_))
        out_.push_back({std::string(name), std::string(usage)});
    } else if (entry.timed() && token == 2) {
      addSubjects(keyword(entry.head.tokens[1].text));
    }
  }

  const Schema& schema_;
  std::vector<Entry> entries_;
  std::vector<Completion> out_;
};

}  // namespace

std::vector<Completion> complete(const Schema& schema, std::string_view before, std::string_view after) {
  Diagnostics ignored;
  return Completer(schema, readSyntax(schema, fmt::format("{}{}{}", before, caret, after), ignored)).find();
}

}  // namespace pleach
