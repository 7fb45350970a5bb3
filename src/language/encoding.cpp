#include "language/encoding.hpp"

#include <fmt/core.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

#include "base/limits.hpp"
#include "language/characters.hpp"

namespace pleach {
namespace {

using namespace std::string_view_literals;

void appendUtf8(std::string& out, uint32_t code) {
  if (code > 0x10ffff || (code >= 0xd800 && code < 0xe000)) code = 0xfffd;
  if (code < 0x80) {
    out += static_cast<char>(code);
    return;
  }
  const int tail = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  out += static_cast<char>((0xff80 >> tail & 0xff) | code >> 6 * tail);
  for (int i = tail - 1; i >= 0; --i) out += static_cast<char>(0x80 | (code >> 6 * i & 0x3f));
}

struct WideForm {
  size_t width;
  bool bigEndian;
};

// Without a mark, a wide text shows by the zero bytes of its first character, which is ASCII.
std::optional<WideForm> wideForm(std::string_view bytes) {
  if (bytes.size() < 2) return {};
  if (bytes.starts_with("\xff\xfe\0\0"sv) || bytes.substr(1, 3) == "\0\0\0"sv) return WideForm{4, false};
  if (bytes.starts_with("\0\0"sv)) return WideForm{4, true};
  if (bytes.starts_with("\xff\xfe") || bytes[1] == 0) return WideForm{2, false};
  if (bytes.starts_with("\xfe\xff") || bytes[0] == 0) return WideForm{2, true};
  return {};
}

std::string fromWide(std::string_view bytes, WideForm form) {
  const auto unitAt = [&](size_t at) {
    uint32_t unit = 0;
    for (size_t i = 0; i < form.width && at + form.width <= bytes.size(); ++i) {
      unit = unit << 8 | static_cast<unsigned char>(bytes[at + (form.bigEndian ? i : form.width - 1 - i)]);
    }
    return unit;
  };
  std::string out;
  for (size_t at = 0; at < bytes.size(); at += form.width) {
    uint32_t code = unitAt(at);
    if (code >> 10 == 0x36 && unitAt(at + form.width) >> 10 == 0x37) {
      at += form.width;
      code = 0x10000 + ((code & 0x3ff) << 10 | (unitAt(at) & 0x3ff));
    }
    appendUtf8(out, code);
  }
  return out;
}

std::string fromWindows1252(std::string_view bytes) {
  static constexpr std::u16string_view from0x80 = u"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
  std::string out;
  for (const char c : bytes) {
    const auto byte = static_cast<unsigned char>(c);
    appendUtf8(out, byte >= 0x80 && byte < 0xa0 ? from0x80[byte - 0x80] : byte);
  }
  return out;
}

}  // namespace

bool isUtf8(std::string_view bytes) {
  static constexpr std::array<uint32_t, 4> smallest{0, 0x80, 0x800, 0x10000};
  for (size_t at = 0; at < bytes.size();) {
    const auto lead = static_cast<unsigned char>(bytes[at++]);
    if (lead < 0x80) continue;
    if (lead < 0xc0 || lead > 0xf4) return false;
    const int tail = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    uint32_t code = lead & 0x3f >> tail;
    for (int i = 0; i < tail; ++i, ++at) {
      if (at == bytes.size() || !continuesCharacter(bytes[at])) return false;
      code = code << 6 | (bytes[at] & 0x3f);
    }
    if (code < smallest[tail] || code > 0x10ffff || code >> 11 == 0x1b) return false;
  }
  return true;
}

Failure textTooLarge() {
  return {fmt::format("the text is larger than the limit of {} MiB", limits::textBytes >> 20)};
}

bool narrow(std::string& bytes) {
  if (const auto form = wideForm(bytes)) bytes = fromWide(bytes, *form);
  size_t marks = 0;  // A file gains one each time that a careless program saves it.
  while (bytes.compare(marks, 3, "\ufeff") == 0) marks += 3;
  bytes.erase(0, marks);
  bytes.erase(bytes.find_last_not_of('\x1a') + 1);  // The end-of-file mark of DOS.
  return bytes.find('\0') == std::string::npos;
}

std::string asUtf8(std::string_view bytes) {
  return isUtf8(bytes) ? std::string(bytes) : fromWindows1252(bytes);
}

Result<Decoded> decodeText(std::string_view bytes) {
  if (bytes.size() > limits::textBytes) return textTooLarge();
  std::string text(bytes);
  if (!narrow(text)) return Failure{"this is not a text file: it holds zero bytes"};
  if (isUtf8(text)) return Decoded{std::move(text), bytes.empty() ? "it is empty" : ""};
  return Decoded{
      fromWindows1252(text),
      "it is not UTF-8, so it was read as Windows-1252; if characters look wrong, save it as UTF-8"};
}

}  // namespace pleach
