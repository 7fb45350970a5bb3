// Dialects that are a few labelled fields: Wikipedia's, Paul Bourke's and Inkscape's.
#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "language/characters.hpp"
#include "language/import/parsed_grammar.hpp"
#include "language/productions/modules.hpp"
#include "language/values.hpp"

namespace pleach::importing {
namespace {

bool takeNumbers(ParsedGrammar& grammar, const Line& line) {
  const auto angle = field(line.text, {"angle", "\u03b4"});
  const auto generations = field(line.text, {"n", "order", "iterations", "generations", "depth"});
  if (angle) grammar.setNumber(line.number, "angle", *angle);
  if (generations) grammar.setNumber(line.number, "generations", *generations);
  return angle || generations;
}

bool mentions(const ParsedGrammar& grammar, std::string_view marks) {
  return std::any_of(grammar.rules.begin(), grammar.rules.end(),
                     [marks](const Line& rule) {
                       return rule.text.find_first_of(marks, rule.text.find("->") + 2) != std::string::npos;
                     }) ||
         std::any_of(grammar.properties.begin(), grammar.properties.end(), [marks](const Line& property) {
           return property.text.starts_with("axiom") &&
                  property.text.find_first_of(marks, 5) != std::string::npos;
         });
}

// `(A → AB), (B → A)`, with or without the parentheses.
void addWikipediaRules(ParsedGrammar& grammar, uint32_t line, std::string_view text) {
  for (std::string_view part : splitOutsideParentheses(text, ',')) {
    while (!part.empty()) {
      const size_t end = part.starts_with('(') ? std::min(part.find(')'), part.size()) : part.size();
      const std::string_view rule = part.starts_with('(') ? part.substr(1, end - 1) : part;
      if (const auto arrow = findArrow(rule)) {
        grammar.rules.push_back({line, fmt::format("{} -> {}", trimmed(rule.substr(0, arrow->first)),
                                                   trimmed(rule.substr(arrow->second)))});
      } else {
        grammar.leaveOut({line, std::string(rule)}, "it has no arrow");
      }
      part = trimmed(part.substr(std::min(end + 1, part.size())));
    }
  }
}

// Wikipedia says only in prose which letters draw.
void guessDrawing(ParsedGrammar& grammar, uint32_t line, std::string_view prose) {
  std::string drawing;
  std::vector<Line> added;
  for (const Line& rule : grammar.rules) {
    const std::string letter(trimmed(rule.text.substr(0, rule.text.find("->"))));
    const size_t meaning = prose.find(letter + " mean");
    const bool moves =
        meaning != std::string_view::npos && prose.substr(meaning, 24).find("move") != std::string_view::npos;
    if (letter.size() != 1 || drawing.find(letter) != std::string::npos ||
        (!moves && mentions(grammar, "FG")))
      continue;
    added.push_back({line, letter + (moves ? " => f" : " => F")});
    if (!moves) drawing += fmt::format("{}`{}`", drawing.empty() ? "" : " and ", letter);
  }
  grammar.assume(line,
                 fmt::format("only {} are taken to draw; a rule like `A => F` makes another letter draw",
                             drawing.empty() ? "`F` and `G`" : drawing));
  if (mentions(grammar, "[") && !mentions(grammar, "+-")) {
    added.insert(added.end(), {{line, "[ => [+"}, {line, "] => ]-"}});
    grammar.set(line, "loose-brackets", "true");
    if (!grammar.has("angle")) grammar.set(line, "angle", "45");
    grammar.assume(line, "nothing turns, so `[` is taken to turn left and `]` right");
  }
  grammar.rules.insert(grammar.rules.end(), added.begin(), added.end());
}

std::string fromBourke(std::string_view word) {
  static const std::map<char, std::string_view> marks{
      {'&', "@R"},           {'#', "@W(1/0.7)"},   {'@', "@O(0.3)"},   {'>', "@D(factor)"},
      {'<', "@D(1/factor)"}, {'(', "@A(-change)"}, {')', "@A(change)"}};
  std::string out;
  for (const char c : word) out += marks.count(c) != 0 ? marks.at(c) : std::string_view(&c, 1);
  return out;
}

// Inkscape folds case, and ignores all but letters, turns and brackets.
std::string fromInkscape(ParsedGrammar& grammar, uint32_t line, std::string_view word) {
  std::string out;
  std::string idle;
  for (const char c : word) {
    const bool known =
        isLetter(c) || isDigit(c) || std::string_view("+-|[]").find(c) != std::string_view::npos;
    if (c != ' ') (known ? out : idle) += isLetter(c) ? static_cast<char>(c & ~0x20) : c;
  }
  if (!idle.empty()) grammar.leaveOut({line, idle}, "Inkscape draws nothing for it");
  return out;
}

}  // namespace

ParsedGrammar readWikipedia(std::string_view source) {
  ParsedGrammar grammar;
  std::string prose;
  uint32_t alphabetLine = 1;
  for (const Line& line : linesOf(source)) {
    const auto rules = field(line.text, {"rules", "production rules"});
    if (field(line.text, {"variables", "alphabet"})) {
      alphabetLine = line.number;
    } else if (const auto start = field(line.text, {"start", "axiom"})) {
      grammar.set(line.number, "axiom", trimmed(start->substr(0, start->find(" {"))));
    } else if (rules || findArrow(line.text.substr(0, 12))) {
      addWikipediaRules(grammar, line.number, rules.value_or(line.text));
    } else if (!field(line.text, {"constants"}) && !takeNumbers(grammar, line)) {
      grammar.leaveOut(line, "it is not one of the fields");
      prose += line.text + '\n';
    }
  }
  guessDrawing(grammar, alphabetLine, prose);
  return grammar;
}

ParsedGrammar readBourke(std::string_view source) {
  ParsedGrammar grammar;
  for (const Line& line : linesOf(source)) {
    if (const auto axiom = field(line.text, {"axiom"})) {
      grammar.set(line.number, "axiom", fromBourke(*axiom));
    } else if (const auto factor = field(line.text, {"length factor", "scale factor"})) {
      grammar.setNumber(line.number, "define factor", *factor);
    } else if (const auto change = field(line.text, {"angle increment", "turning angle increment"})) {
      grammar.setNumber(line.number, "define change", *change);
    } else if (const auto arrow = findArrow(line.text)) {
      grammar.rules.push_back(
          {line.number, fmt::format("{} -> {}", trimmed(line.text.substr(0, arrow->first)),
                                    fromBourke(trimmed(line.text.substr(arrow->second))))});
    } else if (!takeNumbers(grammar, line)) {
      grammar.leaveOut(line, "it is neither a rule nor a setting");
    }
  }
  const auto supply = [&grammar](const char* command, const std::string& name, const char* value,
                                 const char* what) {
    const auto uses = [command](const Line& line) { return line.text.find(command) != std::string::npos; };
    if (grammar.has("define " + name) ||
        (std::none_of(grammar.rules.begin(), grammar.rules.end(), uses) &&
         std::none_of(grammar.properties.begin(), grammar.properties.end(), uses)))
      return;
    grammar.set(1, "define " + name, value);
    grammar.assume(1, fmt::format("no {} is given, so it is {}", what, value));
  };
  supply("@D", "factor", "1.36", "length factor");
  supply("@A", "change", "5", "angle increment");
  if (mentions(grammar, "G")) grammar.rules.push_back({1, "G =>"});
  return grammar;
}

ParsedGrammar readInkscape(std::string_view source) {
  ParsedGrammar grammar;
  std::optional<Line> right;
  for (const Line& line : linesOf(source)) {
    const auto rules = field(line.text, {"rules", "rule"});
    if (const auto axiom = field(line.text, {"axiom"})) {
      grammar.set(line.number, "axiom", fromInkscape(grammar, line.number, *axiom));
    } else if (const auto left = field(line.text, {"left angle"})) {
      grammar.setNumber(line.number, "angle", *left);
    } else if (const auto angle = field(line.text, {"right angle"})) {
      right = {line.number, angle->substr(0, angle->find_first_not_of("-0123456789."))};
    } else if (const auto step = field(line.text, {"step length (px)", "step length", "step"})) {
      grammar.setNumber(line.number, "length", *step);
    } else if (const auto jitter = field(line.text, {"randomize step (%)", "randomize angle (%)",
                                                     "randomize step", "randomize angle"})) {
      if (readNumber(*jitter) != 0.0)
        grammar.leaveOut(line, "for chance, draw with a rule like `F => F(1 + ran(0.2))`");
    } else if (rules ||
               (trimmed(line.text.substr(0, line.text.find('='))).size() == 1 && line.text.size() > 1)) {
      const std::string all = rules.value_or(line.text);
      for (const std::string_view rule : splitOutsideParentheses(all, ';')) {
        const size_t equals = rule.find('=');
        if (equals == std::string_view::npos) {
          if (!rule.empty()) grammar.leaveOut({line.number, std::string(rule)}, "it has no `=`");
          continue;
        }
        const std::string head = fromInkscape(grammar, line.number, rule.substr(0, equals)) + " -> ";
        if (std::erase_if(grammar.rules, [&head](const Line& old) { return old.text.starts_with(head); }) !=
            0)
          grammar.assume(line.number,
                         fmt::format("{} replaces an earlier rule, as in Inkscape", cited(rule)));
        grammar.rules.push_back(
            {line.number, head + fromInkscape(grammar, line.number, rule.substr(equals + 1))});
      }
    } else if (!takeNumbers(grammar, line)) {
      grammar.leaveOut(line, "it is not one of the fields");
    }
  }
  std::vector<Line> drawing;
  for (const char letter : std::string_view("ABCDEGHIJKL")) {
    if (mentions(grammar, {&letter, 1}))
      drawing.push_back({1, fmt::format("{} => {}", letter, letter < 'G' ? 'F' : 'f')});
  }
  const auto sameAngle = [&right](const Line& property) { return property.text == "angle " + right->text; };
  if (right && std::none_of(grammar.properties.begin(), grammar.properties.end(), sameAngle))
    drawing.push_back({right->number, fmt::format("- => -({})", right->text)});
  grammar.rules.insert(grammar.rules.end(), drawing.begin(), drawing.end());
  return grammar;
}

}  // namespace pleach::importing
