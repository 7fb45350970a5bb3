// The notation of The Algorithmic Beauty of Plants, as it is printed and as cpfg reads it.
#include <fmt/core.h>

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
#include "language/productions/modules.hpp"
#include "language/values.hpp"

namespace pleach::importing {
namespace {

// Line ends stay, so that lines keep their numbers.
std::string withoutComments(std::string text) {
  for (size_t at = text.find("/*"); at != std::string::npos; at = text.find("/*", at)) {
    const size_t end = text.find("*/", at + 2);
    if (end == std::string::npos) break;
    for (; at < end + 2; ++at) text[at] = isLineEnd(text[at]) ? text[at] : ' ';
  }
  return text;
}

// Drops `p1:`, `p_1 =` and `p₁:`.
std::string_view withoutLabel(std::string_view line) {
  if (!line.starts_with('p')) return line;
  const size_t end =
      line.find_first_not_of("0123456789_ \u2080\u2081\u2082\u2083\u2084\u2085\u2086\u2087\u2088\u2089", 1);
  return end != std::string_view::npos && leading(line.substr(end), {":", "="}) != 0
             ? trimmed(line.substr(end + 1))
             : line;
}

bool isProse(std::string_view line) {
  size_t run = 0;
  for (const char c : line) {
    run = c >= 'a' && c <= 'z' && c != 'f' ? run + 1 : 0;
    if (run == 3 && line.find_first_of("([") == std::string_view::npos) return true;
  }
  return line.find_first_of(":=") != std::string_view::npos &&
         line.find_first_of("([") == std::string_view::npos;
}

class AbopReader {
 public:
  ParsedGrammar read(std::string_view source) && {
    for (const Line& line : linesOf(withoutComments(std::string(source)))) {
      line_ = line;
      if (line.text.starts_with("// ")) continue;
      const std::string_view text = withoutLabel(line.text);
      const bool continues = std::exchange(open_, nullptr) != nullptr;
      if (directive(text) || settings(text) || rule(text)) continue;
      if (isProse(text) || (!continues && !axiom_.text.empty())) {
        out_.leaveOut(line, "it is neither a rule nor a setting");
      } else if (continues) {
        open_ =
            rules_.empty() || axiom_.number > rules_.back().line ? &axiom_.text : &rules_.back().successor;
        *open_ += text;
      } else {
        axiom_ = {line.number, std::string(text)};
      }
    }
    finish();
    return std::move(out_);
  }

 private:
  struct Rule {
    uint32_t line;
    std::string guard, successor;
    bool interprets;
  };

  bool directive(std::string_view text) {
    const std::string lower = lowercase(text);
    if (lower.starts_with("#define") || lower.starts_with("define ")) {
      text = trimmed(text.substr(7));
      const size_t name = leadingIdentifier(text);
      out_.properties.push_back(
          {line_.number, fmt::format("define {} {}", text.substr(0, name), trimmed(text.substr(name)))});
      constants_[std::string(text.substr(0, name))] = trimmed(text.substr(name));
    } else if (const size_t length = leading(lower, {"#ignore", "ignore", "#consider", "consider"})) {
      std::string listed(trimmed(text.substr(length)));
      std::erase_if(listed, [](char c) { return c == ':' || c == ','; });
      out_.set(line_.number, lower.find("ignore") <= 1 ? "ignore" : "consider", converted(listed));
    } else if (leading(lower, {"homomorphism", "interpretation"}) != 0) {
      interpreting_ = true;
    } else if (lower.starts_with("decomposition")) {
      out_.assume(line_.number, "decompositions are applied only when drawing");
      interpreting_ = true;
    } else if (lower.starts_with('#')) {
      if (lower.starts_with("#(")) return false;
      if (!lower.starts_with("# ")) out_.leaveOut(line_, "only `#define` and `#ignore` are read");
    } else if (const auto word = field(text, {"axiom", "\u03c9", "w", "omega", "start"})) {
      axiom_ = {line_.number, *word};
      open_ = &axiom_.text;
    } else if (lower.starts_with("axiom ")) {
      axiom_ = {line_.number, std::string(text.substr(6))};
    } else if (leading(lower, {"lsystem", "endlsystem", "production:", "maximum depth"}) == 0) {
      return false;
    }
    return true;
  }

  // `n=5, δ=25.7°`, or one to a line.
  bool settings(std::string_view text) {
    if (findArrow(text)) return false;
    std::vector<std::string_view> parts = splitOutsideParentheses(text, ',');
    if (parts.size() == 2 && !parts[1].empty() && isDigit(parts[1][0])) parts = {text};
    std::vector<Line> unread;
    for (const std::string_view part : parts) {
      const auto generations = field(part, {"n", "derivation length", "generations", "iterations", "order"});
      const auto value = generations ? generations : field(part, {"\u03b4", "delta", "angle", "d"});
      if (value)
        out_.setNumber(line_.number, generations ? "generations" : "angle",
                       constants_.count(*value) != 0 ? constants_[*value] : *value);
      if (!value && !part.empty()) unread.push_back({line_.number, std::string(part)});
    }
    if (unread.size() == parts.size()) return false;
    for (const Line& part : unread) out_.leaveOut(part, "there is no such setting");
    return true;
  }

  // In print, a probability stands over the arrow. Pasted, it comes before or after it.
  bool rule(std::string_view text) {
    const auto arrow = findArrow(text);
    if (!arrow) return false;
    std::string guard(trimmed(text.substr(0, arrow->first)));
    std::string successor(trimmed(text.substr(arrow->second)));
    std::string chance;
    const auto isChance = [](std::string_view part) {
      return part.find_first_of("./") != std::string_view::npos && readNumber(part);
    };
    const size_t last = guard.find_last_of(" -(", guard.size() - 2) + 1;
    const std::string before = guard.substr(last, guard.size() - last - (guard.ends_with(')') ? 1 : 0));
    const std::string after = successor.substr(0, successor.find(' '));
    if (last > 1 && guard.find(':') == std::string::npos && isChance(before)) {
      chance = before;
      guard.erase(guard.find_last_not_of(" -(", last - 1) + 1);
    } else if (isChance(after)) {
      chance = after;
      successor.erase(0, after.size());
    }
    rules_.push_back(
        {line_.number, guard, chance.empty() ? successor : successor + " : " + chance, interpreting_});
    open_ = &rules_.back().successor;
    return true;
  }

  // cpfg's spellings of width and colour.
  static std::string converted(std::string_view word) {
    std::string out;
    int depth = 0;
    for (size_t i = 0; i < word.size(); ++i) {
      const char c = word[i];
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      const bool given = word.substr(i + 1).starts_with('(');
      out += depth > 0  ? std::string(1, c)
             : c == ';' ? "'"
             : c == ',' ? (given ? "'" : "@C(-1)")
             : c == '#' ? (given ? "!" : "@W(1/0.7)")
                        : std::string(1, c);
    }
    return out;
  }

  // cpfg takes probabilities as weights also where they total less than 1.
  void finish() {
    if (!axiom_.text.empty())
      out_.properties.insert(out_.properties.begin(), {axiom_.number, "axiom " + converted(axiom_.text)});
    std::map<std::string, double> totals;
    for (const Rule& rule : rules_) {
      const std::vector<std::string_view> parts = splitOutsideParentheses(rule.successor, ':');
      totals[rule.guard] += parts.size() == 2 ? readNumber(parts[1]).value_or(1) : 1;
    }
    std::set<std::string> edges;
    for (const Rule& rule : rules_) {
      const double total = totals[rule.guard];
      const Guard guard = splitGuard(rule.guard);
      if (guard.predecessor == "Fl" || guard.predecessor == "Fr") edges.emplace(guard.predecessor);
      out_.rules.push_back(
          {rule.line, fmt::format("{} {} {}{}", rule.guard, rule.interprets ? "=>" : "->",
                                  trimmed(converted(rule.successor)),
                                  total > 0 && total < 0.99999 ? fmt::format(" / {:.6g}", total) : "")});
      for (const std::string_view command : {"@G", "@T", "@P", "@S", "@M", "@c", "@o"}) {
        if (rule.successor.find(command) != std::string::npos)
          out_.leaveOut({rule.line, std::string(command)}, "the turtle does not know it");
      }
    }
    for (const std::string& edge : edges) out_.rules.push_back({1, edge + " => F"});
  }

  ParsedGrammar out_;
  Line line_, axiom_{};
  std::vector<Rule> rules_;
  std::map<std::string, std::string> constants_;
  std::string* open_ = nullptr;  // The word that the next line may continue.
  bool interpreting_ = false;
};

}  // namespace

ParsedGrammar readAbop(std::string_view source) { return AbopReader().read(source); }

}  // namespace pleach::importing
