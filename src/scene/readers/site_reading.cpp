#include "scene/readers/site_reading.hpp"

#include <fast_float/fast_float.h>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "language/characters.hpp"
#include "language/diagnostics.hpp"
#include "language/encoding.hpp"

namespace pleach {

Result<std::string> SiteReading::fileBeside(std::string_view from, std::string_view name) const {
  const auto path = pathWithin(from, asUtf8(name));
  if (!path) return Failure{"it is outside the design's folder"};
  return source_(*path);
}

const SiteTexture* SiteReading::texture(std::string_view from, std::string_view name) {
  return texture(std::string(from) + asUtf8(name), [&] {
    // Modellers often write the path on their own disk, and send the picture along.
    return fileBeside(from, pathWithin(from, name) ? name : fileNameOf(name));
  });
}

const SiteTexture* SiteReading::texture(const std::string& name,
                                        const std::function<Result<std::string>()>& bytes) {
  const auto [place, fresh] = textures_.try_emplace(name);
  if (fresh) {
    const Result<std::string> picture = bytes();
    auto read = picture ? SiteTexture::read(*picture, pixelsLeft_) : Failure{picture.error()};
    if (read) place->second = std::move(*read);
    if (!read) warn(fmt::format("it does without the texture {}: {}", cited(name), read.error()));
  }
  return place->second ? &*place->second : nullptr;
}

void SiteReading::warn(std::string warning) {
  constexpr size_t most = 5;
  if (warnings.size() <= most)
    warnings.push_back(warnings.size() < most ? std::move(warning) : "there is more like that");
}

bool TextLines::next(std::string_view& line) {
  if (rest_.empty()) return false;
  const size_t end = std::find_if(rest_.begin(), rest_.end(), isLineEnd) - rest_.begin();
  line = trimmed(rest_.substr(0, end));
  rest_.remove_prefix(end);
  rest_.remove_prefix(leading(rest_, {"\r\r\n", "\r\n", "\n", "\r"}));
  ++number_;
  return true;
}

std::string_view takeWord(std::string_view& line) {
  const auto blank = [](char c) { return c == ' ' || c == '\t'; };
  const auto begin = std::find_if_not(line.begin(), line.end(), blank);
  const auto end = std::find_if(begin, line.end(), blank);
  const std::string_view word = line.substr(begin - line.begin(), end - begin);
  line.remove_prefix(end - line.begin());
  return word;
}

std::optional<double> decimalOf(std::string_view word) {
  word.remove_prefix(leading(word, {"+"}));
  double number = 0;
  const auto [stop, error] = fast_float::from_chars(word.data(), word.data() + word.size(), number);
  const bool whole = error == std::errc() && stop == word.data() + word.size() && std::isfinite(number);
  return whole ? std::optional(number) : std::nullopt;
}

std::string notANumber(size_t line, std::string_view word) {
  if (word.empty()) return fmt::format("line {} has too few numbers", line);
  return fmt::format("line {} has {}, which is not a number{}", line, cited(asUtf8(word)),
                     word.find(',') != std::string_view::npos ? "; export it with points for decimals" : "");
}

}  // namespace pleach
