#include "language/import/dialects.hpp"

#include <algorithm>
#include <initializer_list>
#include <utility>

#include "language/characters.hpp"

namespace pleach::importing {

namespace {

using Lines = const std::vector<Line>&;

template <class Test>
bool any(Lines lines, Test test) {
  return std::any_of(lines.begin(), lines.end(), [&](const Line& line) { return test(line.text); });
}

bool hasField(Lines lines, std::initializer_list<std::string_view> names) {
  return any(lines, [names](const std::string& text) { return field(text, names).has_value(); });
}

bool hasArrows(std::string_view /*text*/, Lines lines) {
  return any(lines,
             [](const std::string& text) { return findArrow(text.substr(0, text.find(';'))).has_value(); });
}

bool speaksOfAxiom(std::string_view text) { return lowercase(text).find("axiom") != std::string::npos; }

bool seemsAgents(std::string_view text, Lines /*lines*/) { return describesAgents(text); }

bool seemsFractint(std::string_view text, Lines lines) {
  const bool entries =
      any(lines, [](const std::string& line) { return line.find('{') < line.find('=') && !findArrow(line); });
  return speaksOfAxiom(text) && entries &&
         (!hasArrows(text, lines) || !hasField(lines, {"lsystem", "derivation length", "\u03c9", "axiom"}));
}

bool seemsInkscape(std::string_view text, Lines lines) {
  return speaksOfAxiom(text) && !hasArrows(text, lines);
}

bool seemsWikipedia(std::string_view text, Lines lines) {
  return hasArrows(text, lines) && hasField(lines, {"variables", "start", "rules"});
}

bool seemsBourke(std::string_view text, Lines lines) {
  const auto assignsAxiom = [](const std::string& line) {
    return field(line, {"axiom"}) && line.find(':') == std::string::npos;
  };
  const auto goesBeyond = [](const std::string& line) {
    const auto arrow = findArrow(line);
    return arrow && line.find_first_of("(<>:^\\/") <
                        (line.find_first_of("^\\/") == std::string::npos ? arrow->first : line.size());
  };
  return hasArrows(text, lines) && any(lines, assignsAxiom) && !any(lines, goesBeyond);
}

template <ParsedGrammar (*Read)(std::string_view)>
Result<Imported> asGrammar(const Source& source, Imported out) {
  return finishGrammar(source.schema, Read(source.text), std::move(out));
}

Result<Imported> asFractint(const Source& source, Imported out) {
  auto grammar = readFractint(source.text, source.entry, out);
  if (!grammar) return Failure{grammar.error()};
  return finishGrammar(source.schema, std::move(*grammar), std::move(out), true);
}

Result<Imported> asAgents(const Source& source, Imported out) {
  const auto design = readAgents(source.schema, source.text, out.notes);
  if (!design) return Failure{design.error()};
  return finishDesign(source.schema, *design, std::move(out));
}

}  // namespace

std::span<const Dialect> dialects() {
  static const std::vector<Dialect> all{
      {"agents", seemsAgents, asAgents},
      {"fractint", seemsFractint, asFractint, true},
      {"inkscape", seemsInkscape, asGrammar<readInkscape>},
      {"wikipedia", seemsWikipedia, asGrammar<readWikipedia>},
      {"bourke", seemsBourke, asGrammar<readBourke>},
      {"abop", hasArrows, asGrammar<readAbop>},
  };
  return all;
}

}  // namespace pleach::importing
