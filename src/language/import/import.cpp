#include "language/import/import.hpp"

#include <fmt/core.h>

#include "base/limits.hpp"
#include "language/characters.hpp"
#include "language/encoding.hpp"
#include "language/import/parsed_grammar.hpp"
#include "language/parse.hpp"
#include "language/syntax.hpp"

namespace pleach {
namespace {

using importing::Line;
using importing::ParsedGrammar;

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
  lines.insert(lines.end(), {{1, "title " + quote(grammar.title)}, {1, ""}, {1, "lsystem figure {"}});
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
void complete(ParsedGrammar& grammar, const Productions& productions, bool fractint) {
  if (!grammar.has("generations")) {
    const uint32_t generations = sensibleGenerations(productions);
    grammar.set(1, "generations", std::to_string(generations));
    if (!fractint)
      grammar.assume(1, fmt::format("no number of generations is given, so {} are grown", generations));
  }
  const auto bare = [&](char mark) { return !productions.names[mark].empty(); };
  if (!grammar.has("angle") && (bare('+') || bare('-') || bare('&') || bare('^') || bare('/') || bare('\\'))) {
    grammar.set(1, "angle", bare('[') ? "25" : "90");
    grammar.assume(1, fmt::format("no angle is given, so it is {} degrees", bare('[') ? 25 : 90));
  }
  grammar.set(1, "fit", "2");
  const bool erases = std::any_of(productions.rules.begin(), productions.rules.end(),
                                  [](const Production& rule) { return rule.successor.empty(); });
  if (productions.uses("!")) {
    grammar.set(1, "widest", "0.04");
  } else if (!fractint && bare('[') && !erases && !productions.uses("f")) {
    grammar.set(1, "thickening", "0.35");
  }
}

bool isDesign(const Schema& schema, std::string_view source) {
  Diagnostics ignored;
  const std::vector<Entry> entries = readSyntax(schema, source, ignored);
  return std::any_of(entries.begin(), entries.end(), [&schema](const Entry& entry) {
    const std::vector<Token>& head = entry.head.tokens;
    if (head.empty() || entry.head.arrow) return false;
    if (head[0].text == "garden" || (head[0].text == "title" && head.size() == 2 && head[1].quoted))
      return true;
    return entry.braces && head.size() >= 2 && schema.find(head[head.size() - 2].text) != nullptr;
  });
}

}  // namespace

std::string_view dialectOf(const Schema& schema, std::string_view source) {
  if (source.size() > limits::textBytes || isDesign(schema, source)) return "";
  if (importing::describesAgents(source)) return "agents";
  const std::vector<Line> lines = importing::linesOf(source);
  const auto any = [&lines](auto test) {
    return std::any_of(lines.begin(), lines.end(), [&](const Line& line) { return test(line.text); });
  };
  const auto has = [&any](std::initializer_list<std::string_view> names) {
    return any([names](const std::string& text) { return importing::field(text, names).has_value(); });
  };
  const bool arrows = any([](const std::string& text) {
    return importing::findArrow(text.substr(0, text.find(';'))).has_value();
  });
  const bool axiom =
      any([](const std::string& text) { return lowercase(text).find("axiom") != std::string::npos; });
  const bool entries = any(
      [](const std::string& text) { return text.find('{') < text.find('=') && !importing::findArrow(text); });
  if (axiom && entries && !has({"lsystem", "derivation length", "\u03c9"}) && !has({"axiom"}))
    return "fractint";
  if (!arrows) return !axiom ? "" : entries ? "fractint" : "inkscape";
  if (has({"variables", "start", "rules"})) return "wikipedia";
  const bool equals = any([](const std::string& text) {
    return importing::field(text, {"axiom"}) && text.find(':') == std::string::npos;
  });
  const bool beyondBourke = any([](const std::string& text) {
    const auto arrow = importing::findArrow(text);
    return arrow && text.find_first_of("(<>:^\\/") <
                        (text.find_first_of("^\\/") == std::string::npos ? arrow->first : text.size());
  });
  return equals && !beyondBourke ? "bourke" : "abop";
}

Result<Imported> importGrammar(const Schema& schema, std::string_view source, std::string_view dialect, std::string_view entry) {
  if (source.size() > limits::textBytes) return textTooLarge();
  Imported out{.dialect = std::string(dialect)};
  if (dialect != "fractint" && !entry.empty()) return Failure{"only a Fractint file has entries"};
  if (dialect == "agents") {
    const auto design = importing::readAgents(schema, source, out.notes);
    if (!design) return Failure{design.error()};
    out.text = joined(commentsOf(out.notes, dialect)) + *design;
    for (const Diagnostic& error : parse(schema, *design).diagnostics)
      out.notes.push_back({ImportNote::Weight::Broken, 1, error.message()});
    return out;
  }
  Result<ParsedGrammar> grammar = dialect == "fractint"    ? importing::readFractint(source, entry, out)
                          : dialect == "wikipedia" ? importing::readWikipedia(source)
                          : dialect == "bourke"    ? importing::readBourke(source)
                          : dialect == "inkscape"  ? importing::readInkscape(source)
                                                   : importing::readAbop(source);
  if (!grammar) return Failure{grammar.error()};
  if (!grammar->has("axiom") && grammar->rules.empty())
    return Failure{
        fmt::format("this has no axiom and no rules in the dialect `{}`; try another dialect", dialect)};
  if (!grammar->has("axiom"))
    grammar->assume(1, "no axiom is given, so it starts from the first rule's module");

  const std::vector<Line> draft = write(*grammar, dialect);
  const Parsed parsed = parse(schema, joined(draft));
  if (parsed.design) complete(*grammar, *parsed.design->blocks[0].system.productions, dialect == "fractint");
  out.text = joined(write(*grammar, dialect));
  out.notes = std::move(grammar->notes);
  for (const Diagnostic& error : parsed.diagnostics)
    out.notes.push_back({ImportNote::Weight::Broken,
                         draft[std::min<size_t>(error.from.line, draft.size()) - 1].number, error.message()});
  return out;
}

}  // namespace pleach
