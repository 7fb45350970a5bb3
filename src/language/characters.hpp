// Classes of UTF-8 characters, with the look-alikes that word processors and web pages substitute.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>

namespace pleach {

inline bool continuesCharacter(char c) { return (static_cast<unsigned char>(c) & 0xc0) == 0x80; }
inline bool isControl(char c) { return static_cast<unsigned char>(c) < 0x20 || c == 0x7f; }
inline bool isDigit(char c) { return c >= '0' && c <= '9'; }
inline bool isLetter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool isLineEnd(char c) { return c == '\n' || c == '\r'; }

inline int hexDigit(char c) {
  if (isDigit(c)) return c - '0';
  const int lower = c | 0x20;
  return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
}

// For a keyword, which starts with a small letter.
inline std::string capitalised(std::string_view name) {
  return static_cast<char>(name[0] - 'a' + 'A') + std::string(name.substr(1));
}

// `Boston ivy`, for `boston-ivy`.
inline std::string labelOfKeyword(std::string_view name) {
  std::string label = capitalised(name);
  for (char& c : label) c = c == '-' ? ' ' : c;
  return label;
}

inline std::string lowercase(std::string_view text) {
  std::string out(text);
  for (char& c : out) c = isLetter(c) ? static_cast<char>(c | 0x20) : c;
  return out;
}

// For HTML or SVG, on one line.
inline std::string asMarkup(std::string_view text, bool mayBeAttribute = false) {
  std::string out;
  for (const char c : text) {
    const size_t special = std::string_view(mayBeAttribute ? "<>&\"'" : "<>&").find(c);
    out += special != std::string_view::npos ? std::array{"&lt;", "&gt;", "&amp;", "&quot;", "&#39;"}[special]
                                             : std::string(1, isControl(c) ? ' ' : c);
  }
  return out;
}

// The length in bytes of whichever spelling `text` starts with, or 0.
inline size_t leading(std::string_view text, std::initializer_list<std::string_view> spellings) {
  for (const std::string_view spelling : spellings) {
    if (!text.empty() && text[0] == spelling[0] && text.starts_with(spelling)) return spelling.size();
  }
  return 0;
}

inline size_t leadingSpace(std::string_view text) {
  return leading(text, {" ", "\t", "\f", "\u00a0", "\u2009", "\u200b", "\u202f", "\u3000", "\ufeff"});
}
inline std::string_view trimmed(std::string_view text) {
  while (const size_t length = leadingSpace(text)) text.remove_prefix(length);
  return text.substr(0, text.find_last_not_of(" \t\f") + 1);
}

// A letter, and any letters, digits and `_` after it. Greek and other two-byte letters count.
inline size_t leadingIdentifier(std::string_view text) {
  size_t length = 0;
  while (length < text.size()) {
    const char c = text[length];
    const bool wide = static_cast<unsigned char>(c) >= 0xc3 && static_cast<unsigned char>(c) < 0xe0;
    if (!wide && !isLetter(c) && (length == 0 || (!isDigit(c) && c != '_'))) break;
    length += wide ? 2 : 1;
  }
  return std::min(length, text.size());
}

inline size_t leadingArrow(std::string_view text) {
  return leading(text, {"->", "-->", "\u2192", "\u27f6", "\u2212>", "\u2013>"});
}
inline size_t leadingMinus(std::string_view text) { return leading(text, {"-", "\u2212", "\u2013"}); }
inline size_t leadingCurlyQuote(std::string_view text) {
  return leading(text, {"\u201c", "\u201d", "\u201e"});
}

}  // namespace pleach
