// Fractint's .l files. Its turtle has commands that the book's lacks, and these become the `@` modules.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "language/characters.hpp"
#include "language/import/parsed_grammar.hpp"
#include "language/values.hpp"

namespace pleach::importing {
namespace {

// After the VGA's first sixteen, but all dark enough to show on paper. The last closes the cycle as number 0.
constexpr std::string_view vgaColors =
    R"("#2b4a9b" "#3c7d3a" "#25828a" "#a8322d" "#8d3a8f" "#96622a" "#8a8d88" "#55595a" "#4f7bd0" "#4f9e45" "#2fa5ad" "#d4543f" "#c25bb4" "#d39b1f" "#33402f")";
constexpr std::string_view gradient = R"("#7fa33c" "#d3a02a" "#c2552f" "#8a3f7a" "#35608f")";

struct FractintEntry {
  std::string name;
  uint32_t line;
  std::vector<Line> body;
};

std::vector<FractintEntry> entriesOf(std::string_view source) {
  std::vector<FractintEntry> entries;
  bool open = false;
  for (const Line& line : linesOf(source)) {
    for (std::string_view rest = std::string_view(line.text).substr(0, line.text.find(';')); !rest.empty();) {
      const size_t brace = rest.find(open ? '}' : '{');
      const std::string part(trimmed(rest.substr(0, brace)));
      if (open && !part.empty()) entries.back().body.push_back({line.number, part});
      if (brace == std::string_view::npos) break;
      if (!open) entries.push_back({part, line.number});
      open = !open;
      rest.remove_prefix(brace + 1);
    }
  }
  std::erase_if(entries, [](const FractintEntry& entry) { return entry.name.empty(); });
  return entries;
}

// A line's first word in lower case, and what follows it. `=` only separates them.
std::pair<std::string, std::string_view> keyAndValue(std::string_view line) {
  const size_t end = std::min(line.find_first_of(" =", 1), line.size());
  return {lowercase(line.substr(0, end)),
          line.substr(std::min(line.find_first_not_of(" =", end), line.size()))};
}

bool hasAxiom(const FractintEntry& entry) {
  return std::any_of(entry.body.begin(), entry.body.end(), [](const Line& line) {
    const auto [key, value] = keyAndValue(line.text);
    return key == "axiom" && !value.empty();
  });
}

class FractintWords {
 public:
  std::string convert(std::string_view word) {
    std::string out;
    for (rest_ = word; !rest_.empty();) {
      const char c = lowercase(rest_.substr(0, 1))[0];
      rest_.remove_prefix(1);
      used_.insert(c);
      if (c == '@') {
        out += "@D(" + factor() + ")";
      } else if (c == '\\' || c == '/') {
        out += fmt::format("@X{}({})@X", c == '\\' ? '+' : '-', number());
      } else if (c == 'c') {
        out += "'(" + number() + ")";
      } else if (c == '<' || c == '>') {
        out += fmt::format("@C({}{})", c == '<' ? "" : "-", number());
      } else if (c != ' ') {
        out += moduleOf(c);
      }
    }
    return out;
  }

  // Letters are folded, which frees names in lower case for the marks that do nothing in Fractint.
  std::string moduleOf(char c) {
    if (isLetter(c)) return {static_cast<char>(c & ~0x20)};
    if (isDigit(c) || std::string_view("+-|[]").find(c) != std::string_view::npos) return {c};
    if (c == '!') return "@R";
    const size_t index = idle_.try_emplace(c, idle_.size()).first->second;
    return fmt::format("{}_{}", static_cast<char>('m' + index / 10 % 14), index % 10);
  }

  bool uses(char c) const { return used_.count(c) != 0; }

 private:
  std::string number() {
    const std::string_view digits = rest_.substr(0, rest_.find_first_not_of("0123456789."));
    rest_.remove_prefix(digits.size());
    return writeNumber(readNumber(digits.substr(0, digits.find('.', digits.find('.') + 1))).value_or(0));
  }

  std::string factor() {
    const std::string flags =
        lowercase(rest_.substr(0, std::min<size_t>(rest_.find_first_not_of("iIqQ"), 2)));
    rest_.remove_prefix(flags.size());
    const std::string value = flags.find('q') != std::string::npos ? "sqrt(" + number() + ")" : number();
    return flags.find('i') != std::string::npos ? "1/" + value : value;
  }

  std::string_view rest_;
  std::set<char> used_;
  std::map<char, size_t> idle_;
};

void addDrawing(ParsedGrammar& grammar, const FractintWords& words, uint32_t line, int directions) {
  grammar.set(line, "turn", "0 0 -90");
  if (words.uses('<') || words.uses('>')) {
    grammar.set(line, "colors", gradient);
    grammar.set(line, "color-steps", "12");
  } else if (words.uses('c')) {
    grammar.set(line, "colors", vgaColors);
  }
  if (grammar.has("colors")) grammar.set(line, "cycle", "true");
  const auto unbalanced = [](const Line& word) {
    int open = 0;
    return std::any_of(word.text.begin(), word.text.end(),
                       [&](char c) {
                         return (open += c == '[' ? 1 : c == ']' ? -1 : 0) < 0;
                       }) ||
           open != 0;
  };
  if (std::any_of(grammar.rules.begin(), grammar.rules.end(), unbalanced) ||
      std::any_of(grammar.properties.begin(), grammar.properties.end(), unbalanced))
    grammar.set(line, "loose-brackets", "true");
  if (words.uses('g')) grammar.rules.push_back({line, "G => f"});
  if (words.uses('d')) grammar.rules.push_back({line, "D => @X G(1) @X"});
  if (words.uses('m')) grammar.rules.push_back({line, "M => @X f @X"});
  // With an odd number of directions, Fractint turns as far round as it can.
  if (words.uses('|') && directions % 2 != 0)
    grammar.rules.push_back({line, fmt::format("| => -(360*{}/{})", directions / 2, directions)});
}

Result<ParsedGrammar> convert(const FractintEntry& entry) {
  ParsedGrammar grammar{.title = entry.name};
  FractintWords words;
  std::vector<std::pair<char, Line>> rules;
  double directions = 0;
  for (const Line& line : entry.body) {
    const auto [key, value] = keyAndValue(line.text);
    if (key == "angle") {
      directions = readNumber(value.substr(0, value.find_first_not_of("0123456789"))).value_or(0);
    } else if (key == "axiom") {
      grammar.set(line.number, "axiom", words.convert(value));
    } else if (key.size() != 1) {
      grammar.leaveOut(line, "it is neither `Angle`, `Axiom` nor a rule");
    } else if (std::string_view("c@\\/<>").find(key[0]) != std::string_view::npos) {
      grammar.leaveOut(line, "a command that takes a number cannot be rewritten");
    } else {
      auto rule =
          std::find_if(rules.begin(), rules.end(), [c = key[0]](const auto& r) { return r.first == c; });
      if (rule == rules.end())
        rule = rules.insert(rule, {key[0], {line.number, words.moduleOf(key[0]) + " -> "}});
      rule->second.text += words.convert(value);
    }
  }
  if (directions < 2 || directions > 1e6)
    return Failure{
        fmt::format("line {}: {} needs an `Angle` of 2 or more directions", entry.line, cited(entry.name))};
  grammar.set(
      entry.line, "angle",
      std::fmod(36000, directions) == 0 ? writeNumber(360 / directions) : fmt::format("360/{}", directions));
  for (auto& [letter, rule] : rules) grammar.rules.push_back(std::move(rule));
  addDrawing(grammar, words, entry.line, static_cast<int>(directions));
  return grammar;
}

}  // namespace

Result<ParsedGrammar> readFractint(std::string_view source, std::string_view entry, Imported& imported) {
  const std::vector<FractintEntry> entries = entriesOf(source);
  std::vector<std::string_view> names;
  const FractintEntry* chosen = nullptr;
  for (const FractintEntry& other : entries) {
    if (hasAxiom(other)) names.emplace_back(other.name);
    if (chosen == nullptr && (entry.empty() ? hasAxiom(other) : lowercase(other.name) == lowercase(entry)))
      chosen = &other;
  }
  if (entry.empty() && chosen == nullptr)
    return Failure{"this has no entry with an axiom, like `Name { Angle 6 … Axiom F … }`"};
  if (chosen == nullptr)
    return Failure{fmt::format("there is no entry named {}; {}", cited(entry),
                               suggest(entry, names, "there is " + oneOf(names)))};
  if (!hasAxiom(*chosen))
    return Failure{fmt::format("line {}: {} has no axiom", chosen->line, cited(chosen->name))};
  imported.entries.assign(names.begin(), names.end());
  imported.entry = chosen->name;
  return convert(*chosen);
}

}  // namespace pleach::importing
