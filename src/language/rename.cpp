#include <cstddef>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "language/edit.hpp"
#include "language/syntax.hpp"

namespace pleach {
namespace {

// Finds where a block's name stands. A word that only looks like it, such as a preset, is left alone.
class Mentions {
 public:
  Mentions(const Schema& schema, const std::vector<Entry>& entries, std::string_view name) : name_(name) {
    for (const Entry& entry : entries) {
      if (const Kind* kind = kindOf(entry, schema)) kinds_[entry.head.tokens.back().text] = kind;
    }
    named_ = kinds_[std::string(name)];
    for (const Entry& entry : entries) {
      if (const Kind* kind = kindOf(entry, schema)) inBlock(*kind, entry);
      if (!entry.braces && entry.timed() && entry.head.tokens.size() > 2) inTimeline(entry.head.tokens);
    }
  }

  std::vector<size_t> places;  // In the order of the text.

 private:
  // A name may have a count, a comma or a property behind it.
  void consider(std::span<const Token> tokens) {
    for (const Token& token : tokens) {
      if (token.text.substr(0, token.text.find_first_of("*,.")) == name_)
        places.push_back(token.span.begin + (token.quoted ? 1 : 0));
    }
  }

  void inValue(const Kind& kind, const Property& property, std::span<const Token> tokens) {
    if (named_ != nullptr && (property.canName(*named_) || property.placedIn == named_ ||
                              (property.type == Type::Word && kind.symbolKind == named_)))
      consider(tokens);
  }

  void inBlock(const Kind& kind, const Entry& entry) {
    consider(std::span(entry.head.tokens).last(1));
    for (const Statement& statement : entry.body) {
      if (statement.arrow) {
        if (kind.symbolKind == named_) consider(statement.tokens);
      } else if (const auto key = kind.find(statement.tokens[0].text)) {
        inValue(kind, key->property(), std::span(statement.tokens).subspan(1));
      }
    }
  }

  void inTimeline(std::span<const Token> tokens) {
    consider(tokens.subspan(2, 1));
    const std::string& target = tokens[2].text;
    const Kind* kind = kinds_[target.substr(0, target.find('.'))];
    if (kind == nullptr) return;
    if (const Verb* verb = kind->findVerb(keyword(tokens[1].text)); verb != nullptr && verb->takes) {
      inValue(*kind, *verb->takes, tokens.subspan(3));
    } else if (const auto key = kind->find(target.substr(target.find('.') + 1))) {
      inValue(*kind, key->property(), tokens.subspan(3));
    }
  }

  std::string_view name_;
  std::map<std::string, const Kind*> kinds_;
  const Kind* named_ = nullptr;
};

}  // namespace

std::string TextEdit::rename(std::string_view name, std::string_view to) const {
  Diagnostics ignored;
  std::string out;
  size_t copied = 0;
  const Mentions mentions(schema_, readSyntax(schema_, text_, ignored), name);
  for (const size_t at : mentions.places) {
    out.append(text_.substr(copied, at - copied)).append(to);
    copied = at + name.size();
  }
  return out.append(text_.substr(copied));
}

}  // namespace pleach
