#include "language/edit.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>

#include "language/characters.hpp"
#include "language/syntax.hpp"
#include "language/timeline.hpp"
#include "language/values.hpp"

namespace pleach {
namespace {

Calendar calendarOf(const std::vector<Entry>& entries) {
  Block settings = Block::ofKind(settingsKind);
  Diagnostics ignored;
  for (const Entry& entry : entries) {
    const std::span<const Token> tokens(entry.head.tokens);
    const auto key = entry.braces || tokens.empty() ? std::nullopt : settingsKind.find(tokens[0].text);
    if (key)
      settings[*key] = readValue(key->property(), {}, tokens.subspan(1), ignored).value_or(settings[*key]);
  }
  return Calendar(settings);
}

// The block that an entry defines, or that a line of the timeline acts on.
std::string_view subjectOf(const Entry& entry) {
  const std::vector<Token>& tokens = entry.head.tokens;
  if (entry.braces) return tokens.empty() ? "" : std::string_view(tokens.back().text);
  if (!entry.timed() || tokens.size() < 3) return "";
  return std::string_view(tokens[2].text).substr(0, tokens[2].text.find('.'));
}

bool states(const Statement& statement, std::string_view property) {
  return !statement.arrow && !statement.tokens.empty() &&
         keyword(statement.tokens[0].text) == keyword(property);
}

struct Insertion {
  size_t at;
  std::string text;
};

class Source {
 public:
  Source(const Schema& schema, std::string_view text)
      : text_(text), newline_(text.find("\r\n") == std::string_view::npos ? "\n" : "\r\n") {
    Diagnostics ignored;
    entries_ = readSyntax(schema, text, ignored);
    calendar_ = calendarOf(entries_);
  }

  const std::vector<Entry>& entries() const { return entries_; }
  const Calendar& calendar() const { return *calendar_; }

  double stepOf(const Entry& entry) const {
    if (!entry.timed()) return 0;
    const Result<uint32_t> step = stepOfMark(entry.head.tokens[0].text, calendar());
    return step ? *step : 0;
  }

  Result<const Entry*> definition(std::string_view name, uint32_t step) const {
    const Entry* found = nullptr;
    std::vector<std::string_view> known;
    for (const Entry& entry : entries_) {
      if (!entry.braces) continue;
      known.push_back(subjectOf(entry));
      if (known.back() != name) continue;
      if (found == nullptr ||
          (stepOf(entry) <= step && (stepOf(entry) >= stepOf(*found) || stepOf(*found) > step))) {
        found = &entry;
      }
    }
    if (found != nullptr) return found;
    return Failure{
        fmt::format("there is no block named {}; {}", cited(name), suggest(name, known, "check its name"))};
  }

  std::string replace(Span span, std::string_view by) const {
    return fmt::format("{}{}{}", text_.substr(0, span.begin), by, text_.substr(span.end));
  }

  // Replaces all that follows the statement's token number `last`.
  std::string replaceValue(const Statement& statement, size_t last, std::string_view value) const {
    if (last + 1 < statement.tokens.size()) {
      return replace({statement.tokens[last + 1].span.begin, statement.span.end}, value);
    }
    return replace({statement.span.end, statement.span.end}, fmt::format(" {}", value));
  }

  // After whatever ends at `at`, on a line of its own unless more follows on that line.
  Insertion insertionAfter(size_t at, std::string_view statement, std::string_view indent) const {
    const size_t next = text_.find_first_not_of(" \t;", at);
    if (next != std::string_view::npos && text_[next] != '#' && !isLineEnd(text_[next])) {
      return {at, fmt::format("; {}", statement)};
    }
    const size_t end = std::min(text_.find_first_of("\r\n", at), text_.size());
    return {end, fmt::format("{}{}{}", newline_, indent, statement)};
  }

  std::string with(const Insertion& insertion) const {
    return replace({insertion.at, insertion.at}, insertion.text);
  }
  std::string insertAfter(size_t at, std::string_view statement, std::string_view indent = "") const {
    return with(insertionAfter(at, statement, indent));
  }
  std::string insertInto(const Entry& block, std::string_view statement) const {
    return with(insertionInto(block, statement));
  }

  std::string insertLineAt(size_t at, std::string_view statement) const {
    return replace({at, at}, fmt::format("{}{}", statement, newline_));
  }

  std::string appendParagraph(std::string_view statement) const {
    const bool ended = text_.empty() || isLineEnd(text_.back());
    return fmt::format("{}{}{}{}{}", text_, ended ? "" : newline_, text_.empty() ? "" : newline_, statement,
                       newline_);
  }

  // Properties go after the last property, so that rules stay at the end.
  Insertion insertionInto(const Entry& block, std::string_view statement) const {
    const Statement* last = nullptr;
    for (const Statement& other : block.body) last = other.arrow ? last : &other;
    const Span braces = *block.braces;
    const bool oneLine = braces.in(text_).find_first_of("\r\n") == std::string_view::npos;
    if (last == nullptr && oneLine) {
      const bool padded = text_.substr(braces.begin, 2) == "{ ";
      return {braces.begin + 1,
              fmt::format(" {}{}{}", statement, block.body.empty() ? "" : ";", padded ? "" : " ")};
    }
    const Statement* model = last != nullptr ? last : block.body.empty() ? nullptr : block.body.data();
    // What shares the line of the brace has no indent of its own.
    if (model != nullptr && lineStart(model->span.begin) == lineStart(braces.begin))
      model = &block.body.back();
    return insertionAfter(last != nullptr ? last->span.end : braces.begin + 1, statement,
                          model != nullptr ? indentAt(model->span.begin) : "  ");
  }

  // The span, widened to its whole lines when nothing else stands on them.
  Span withLine(Span span) const {
    const size_t begin = lineStart(span.begin);
    const size_t end = std::min(text_.find_first_not_of(" \t", span.end), text_.size());
    const bool alone =
        begin + indentAt(span.begin).size() == span.begin && (end == text_.size() || isLineEnd(text_[end]));
    return alone ? Span{begin, end + leading(text_.substr(end), {"\r\n", "\n", "\r"})} : span;
  }

 private:
  size_t lineStart(size_t at) const { return text_.substr(0, at).find_last_of("\r\n") + 1; }

  std::string_view indentAt(size_t at) const {
    const size_t begin = lineStart(at);
    return text_.substr(begin, text_.find_first_not_of(" \t", begin) - begin);
  }

  std::string_view text_, newline_;
  std::vector<Entry> entries_;
  std::optional<Calendar> calendar_;
};

std::string setSetting(const Source& source, const Assignment& assignment) {
  const Entry* last = nullptr;
  for (const Entry& entry : source.entries()) {
    if (entry.braces || entry.timed()) continue;
    if (states(entry.head, assignment.property)) return source.replaceValue(entry.head, 0, assignment.value);
    last = &entry;
  }
  const std::string line = fmt::format("{} {}", assignment.property, assignment.value);
  if (assignment.property == settingsKind.version.name() && !source.entries().empty())
    return source.insertLineAt(source.entries()[0].span().begin, line);
  return last != nullptr ? source.insertAfter(last->span().end, line) : source.insertLineAt(0, line);
}

}  // namespace

Result<std::string> TextEdit::set(const Assignment& assignment, uint32_t step) const {
  const Source source(schema_, text_);
  if (assignment.block.empty()) return setSetting(source, assignment);
  const auto block = source.definition(assignment.block, step);
  if (!block) return Failure{block.error()};
  const Kind* kind = kindOf(**block, schema_);
  const bool isProperty = kind != nullptr && kind->find(assignment.property);
  const std::string_view constant =
      isProperty ? "" : assignment.property.substr(leading(assignment.property, {"define."}));
  for (const Statement& statement : (*block)->body) {
    if (!constant.empty() && states(statement, "define") && statement.tokens.size() > 1 &&
        statement.tokens[1].text == constant)
      return source.replaceValue(statement, 1, assignment.value);
    if (!states(statement, assignment.property)) continue;
    // The new value stands for all of a repeated property.
    std::string out(text_);
    for (const Statement* later = &(*block)->body.back(); later != &statement; --later) {
      const Span span = source.withLine(later->span);
      if (states(*later, assignment.property)) out.erase(span.begin, span.end - span.begin);
    }
    return out.size() == text_.size() ? source.replaceValue(statement, 0, assignment.value)
                                      : TextEdit(schema_, out).set(assignment, step);
  }
  return source.insertInto(**block, fmt::format("{} {}", assignment.property, assignment.value));
}

Result<std::string> TextEdit::setFrom(const Assignment& assignment, uint32_t step) const {
  const Source source(schema_, text_);
  const auto block = source.definition(assignment.block, step);
  if (!block) return Failure{block.error()};
  for (auto entry = source.entries().rbegin(); entry != source.entries().rend(); ++entry) {
    if (entry->braces || subjectOf(*entry) != assignment.block || source.stepOf(*entry) != step) continue;
    const std::string& target = entry->head.tokens[2].text;
    if (keyword(target.substr(target.find('.') + 1)) == assignment.property) {
      return source.replaceValue(entry->head, 2, assignment.value);
    }
  }
  if (source.stepOf(**block) == step) return set(assignment, step);
  return record(fmt::format("set {}.{} {}", assignment.block, assignment.property, assignment.value), step);
}

Result<std::string> TextEdit::setUpTo(const Assignment& assignment, uint32_t step) const {
  const Source source(schema_, text_);
  const auto block = source.definition(assignment.block, step);
  if (!block) return Failure{block.error()};
  const std::string cleared =
      clearTimeline(assignment.block, assignment.property, source.stepOf(**block), step);
  return TextEdit(schema_, cleared).set(assignment, step);
}

std::string TextEdit::fillIn(Key key, std::string_view value) const {
  const Source source(schema_, text_);
  const auto gives = [key](const Statement& statement) { return states(statement, key.name()); };
  if (key.kind == &settingsKind) {
    const bool given = std::any_of(source.entries().begin(), source.entries().end(),
                                   [&](const Entry& e) { return !e.braces && gives(e.head); });
    return given ? std::string(text_) : setSetting(source, {"", key.name(), value});
  }
  std::string out;
  size_t copied = 0;
  for (const Entry& entry : source.entries()) {
    if (kindOf(entry, schema_) != key.kind || std::any_of(entry.body.begin(), entry.body.end(), gives))
      continue;
    const Insertion insertion = source.insertionInto(entry, fmt::format("{} {}", key.name(), value));
    out.append(text_.substr(copied, insertion.at - copied)).append(insertion.text);
    copied = insertion.at;
  }
  return out.append(text_.substr(copied));
}

Result<std::string> TextEdit::setRules(std::string_view name, const std::vector<std::string>& lines) const {
  const Source source(schema_, text_);
  const auto block = source.definition(name, 0);
  if (!block) return Failure{block.error()};
  std::vector<Span> old;
  for (const Statement& statement : (*block)->body) {
    if (statement.arrow || states(statement, "define")) old.push_back(statement.span);
  }
  if (old.size() < lines.size()) {
    const std::vector<Statement>& body = (*block)->body;
    const std::string longer = body.empty() ? source.insertInto(**block, "A -> A")
                                            : source.insertAfter(body.back().span.end, "A -> A", "  ");
    return TextEdit(schema_, longer).setRules(name, lines);
  }
  std::string out(text_);
  for (size_t i = old.size(); i-- > 0;) {
    Span span = i < lines.size() ? old[i] : source.withLine(old[i]);
    if (i >= lines.size() && span.begin == old[i].begin && text_.substr(0, span.begin).ends_with("; "))
      span.begin -= 2;
    out.replace(span.begin, span.end - span.begin, i < lines.size() ? lines[i] : "");
  }
  return out;
}

std::string TextEdit::clearTimeline(std::string_view block, std::string_view property, uint32_t step,
                                    uint32_t last) const {
  const Source source(schema_, text_);
  std::string out(text_);
  for (auto entry = source.entries().rbegin(); entry != source.entries().rend(); ++entry) {
    if (entry->braces || subjectOf(*entry) != block) continue;
    const std::string& target = entry->head.tokens[2].text;
    const Span span = source.withLine(entry->span());
    if (target.size() > block.size() && keyword(target.substr(block.size() + 1)) == property &&
        source.stepOf(*entry) >= step && source.stepOf(*entry) <= last)
      out.erase(span.begin, span.end - span.begin);
  }
  return out;
}

std::string TextEdit::record(std::string_view action, uint32_t step) const {
  const Source source(schema_, text_);
  const std::string line = fmt::format("@{} {}", source.calendar().nameOf(step), action);
  const Entry* before = nullptr;
  const Entry* first = nullptr;
  for (const Entry& entry : source.entries()) {
    if (!entry.timed()) continue;
    first = first != nullptr ? first : &entry;
    before = source.stepOf(entry) <= step ? &entry : before;
  }
  if (before != nullptr) return source.insertAfter(before->span().end, line);
  return first != nullptr ? source.insertLineAt(first->span().begin, line) : source.appendParagraph(line);
}

std::string TextEdit::add(std::string_view block, uint32_t step) const {
  if (step > 0) return record(fmt::format("add {}", block), step);
  const Source source(schema_, text_);
  const Entry* last = nullptr;
  for (const Entry& entry : source.entries()) last = entry.braces && !entry.timed() ? &entry : last;
  return last != nullptr ? source.insertAfter(last->span().end, block) : source.appendParagraph(block);
}

Result<std::string> TextEdit::remove(std::string_view name, uint32_t step) const {
  const Source source(schema_, text_);
  const auto block = source.definition(name, step);
  if (!block) return Failure{block.error()};
  const bool neverSeen = source.stepOf(**block) >= step;
  double nameReused = infinity;
  for (const Entry& entry : source.entries()) {
    if (entry.braces && subjectOf(entry) == name && source.stepOf(entry) > source.stepOf(**block)) {
      nameReused = std::min(nameReused, source.stepOf(entry));
    }
  }
  std::string out(text_);
  for (auto entry = source.entries().rbegin(); entry != source.entries().rend(); ++entry) {
    const bool later = !entry->braces && subjectOf(*entry) == name && source.stepOf(*entry) >= step &&
                       source.stepOf(*entry) < nameReused;
    if (!later && !(neverSeen && &*entry == *block)) continue;
    const Span span = source.withLine(entry->span());
    out.erase(span.begin, span.end - span.begin);
  }
  return neverSeen ? out : TextEdit(schema_, out).record(fmt::format("remove {}", name), step);
}

}  // namespace pleach
