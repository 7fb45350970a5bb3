#include "scene/bitmap.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace pleach {
namespace {

constexpr std::string_view runDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

std::optional<uint32_t> takeNumber(std::string_view& text) {
  uint32_t number = 0;
  for (int shift = 0; !text.empty() && shift < 25; shift += 5) {
    const size_t digit = runDigits.find(text[0]);
    text.remove_prefix(1);
    if (digit == std::string_view::npos) break;
    number |= (digit & 31) << shift;
    if (digit < 32) return number;
  }
  return {};
}

}  // namespace

Result<Bitmap> Bitmap::read(std::string_view text) {
  Bitmap bitmap;
  if (text.empty()) return bitmap;
  bitmap.width = takeNumber(text).value_or(0);
  bitmap.height = takeNumber(text).value_or(0);
  const size_t size = std::max(bitmap.width, bitmap.height) <= longestSide ? bitmap.width * bitmap.height : 0;
  for (uint8_t value = 0; !text.empty(); value ^= 1) {
    const auto run = takeNumber(text);
    if (!run || *run > size - bitmap.cells.size()) return Failure{"this painting is damaged"};
    bitmap.cells.insert(bitmap.cells.end(), *run, value);
  }
  if (size == 0 || bitmap.cells.size() != size) return Failure{"this painting is cut short"};
  return bitmap;
}

std::string Bitmap::text() const {
  std::string out;
  const auto write = [&out](size_t number) {
    for (; number >= 32; number >>= 5) out += runDigits[32 + (number & 31)];
    out += runDigits[number];
  };
  if (cells.empty()) return out;
  write(width);
  write(height);
  uint8_t value = 0;
  for (auto at = cells.begin(); at != cells.end(); value ^= 1) {
    const auto end = std::find(at, cells.end(), value ^ 1);
    write(end - at);
    at = end;
  }
  return out;
}

}  // namespace pleach
