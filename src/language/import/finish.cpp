// From what a dialect has read to a whole design.
#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "language/characters.hpp"
#include "language/import/dialects.hpp"
#include "language/parse.hpp"
#include "language/syntax.hpp"

namespace pleach::importing {

namespace {

// As many as leave a figure that is quick to draw and not yet a solid blot. Each module is taken to follow
// its first rule.
uint32_t sensibleGenerations(const Productions& productions) {
  constexpr double mostLines = 15'000;
  constexpr double mostModules = 500'000;
  constexpr uint32_t most = 60;
  ByLetter<const Production*> ruleOf{};
  ByLetter<double> linesOf{};
  const auto draws = [&](Letter letter) {
    return leading(productions.names[letter], {"F", "G", "~", "{"}) != 0;
  };
  for (size_t letter = 0; letter < linesOf.size(); ++letter) linesOf[letter] = draws(letter) ? 1 : 0;
  for (const Production& rule : productions.interpretations)
    linesOf[rule.letter] = static_cast<double>(std::count_if(
        rule.successor.begin(), rule.successor.end(), [&](const Module& m) { return draws(m.letter); }));
  for (const Production& rule : productions.rules) {
    if (ruleOf[rule.letter] == nullptr) ruleOf[rule.letter] = &rule;
  }
  ByLetter<double> counts{};
  for (const Module& module : productions.axiom) ++counts[module.letter];
  for (uint32_t generation = 0; generation < most; ++generation) {
    ByLetter<double> next{};
    double lines = 0;
    double modules = 0;
    for (size_t letter = 0; letter < counts.size(); ++letter) {
      if (ruleOf[letter] == nullptr) next[letter] += counts[letter];
      for (size_t i = 0; ruleOf[letter] != nullptr && i < ruleOf[letter]->successor.size(); ++i)
        next[ruleOf[letter]->successor[i].letter] += counts[letter];
    }
    for (size_t letter = 0; letter < next.size(); ++letter) {
      modules += next[letter];
      lines += next[letter] * linesOf[letter];
    }
    if (lines > mostLines || modules > mostModules) return std::max(generation, 1U);
    if (next == counts) return std::max(generation, productions.rules.empty() ? 0U : 8U);
    counts = next;
  }
  return most;
}

std::vector<Line> commentsOf(const std::vector<ImportNote>& notes, std::string_view dialect) {
  std::vector<Line> lines{{1, fmt::format("# Imported in the dialect `{}`.", dialect)}};
  for (const ImportNote& note : notes)
    lines.push_back({note.line, fmt::format("# Line {}: {}.", note.line, note.message)});
  return lines;
}

std::vector<Line> write(const ParsedGrammar& grammar, std::string_view dialect) {
  std::vector<Line> lines = commentsOf(grammar.notes, dialect);
  lines.insert(lines.end(), {{1, std::string(versionLine)},
                             {1, "title " + quote(grammar.title)},
                             {1, ""},
                             {1, "lsystem figure {"}});
  for (const auto* part : {&grammar.properties, &grammar.rules}) {
    for (const Line& line : *part) lines.push_back({line.number, "  " + std::string(trimmed(line.text))});
    lines.push_back({1, part == &grammar.rules ? "}" : ""});
  }
  return lines;
}

std::string joined(const std::vector<Line>& lines) {
  std::string text;
  for (const Line& line : lines) text += line.text + '\n';
  return text;
}

// A pasted grammar says nothing of its size or look. Branches that are never erased or jumped from are a
// plant's.
void complete(ParsedGrammar& grammar, const Productions& productions, bool classic) {
  if (!grammar.has("generations")) {
    const uint32_t generations = sensibleGenerations(productions);
    grammar.set(1, "generations", std::to_string(generations));
    if (!classic)
      grammar.assume(1, fmt::format("no number of generations is given, so {} are grown", generations));
  }
  const auto bare = [&](char mark) { return !productions.names[mark].empty(); };
  if (!grammar.has("angle") &&
      (bare('+') || bare('-') || bare('&') || bare('^') || bare('/') || bare('\\'))) {
    grammar.set(1, "angle", bare('[') ? "25" : "90");
    grammar.assume(1, fmt::format("no angle is given, so it is {} degrees", bare('[') ? 25 : 90));
  }
  grammar.set(1, "fit", "2");
  const bool erases = std::any_of(productions.rules.begin(), productions.rules.end(),
                                  [](const Production& rule) { return rule.successor.empty(); });
  if (productions.uses("!")) {
    grammar.set(1, "widest", "0.04");
  } else if (!classic && bare('[') && !erases && !productions.uses("f")) {
    grammar.set(1, "thickening", "0.35");
  }
}

}  // namespace

Result<Imported> finishGrammar(const Schema& schema, ParsedGrammar grammar, Imported out, bool classic) {
  if (!grammar.has("axiom") && grammar.rules.empty())
    return Failure{
        fmt::format("this has no axiom and no rules in the dialect `{}`; try another dialect", out.dialect)};
  if (!grammar.has("axiom"))
    grammar.assume(1, "no axiom is given, so it starts from the first rule's module");

  const std::vector<Line> draft = write(grammar, out.dialect);
  const Parsed parsed = parse(schema, joined(draft));
  if (parsed.design) complete(grammar, *parsed.design->blocks[0].system.productions, classic);
  out.text = joined(write(grammar, out.dialect));
  out.notes = std::move(grammar.notes);
  for (const Diagnostic& error : parsed.diagnostics)
    out.notes.push_back({ImportNote::Weight::Broken,
                         draft[std::min<size_t>(error.from.line, draft.size()) - 1].number, error.message()});
  return out;
}

Imported finishDesign(const Schema& schema, const std::string& design, Imported out) {
  const std::string whole = fmt::format("{}\n{}", versionLine, design);
  out.text = joined(commentsOf(out.notes, out.dialect)) + whole;
  for (const Diagnostic& error : parse(schema, whole).diagnostics)
    out.notes.push_back({ImportNote::Weight::Broken, 1, error.message()});
  return out;
}

}  // namespace pleach::importing
