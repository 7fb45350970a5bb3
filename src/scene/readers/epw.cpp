#include "scene/readers/epw.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "language/characters.hpp"
#include "language/encoding.hpp"
#include "language/values.hpp"

namespace pleach {
namespace {

std::vector<std::string_view> epwFields(std::string_view line) {
  std::vector<std::string_view> fields;
  for (size_t begin = 0; begin <= line.size();) {
    const size_t end = std::min(line.find(',', begin), line.size());
    fields.push_back(trimmed(line.substr(begin, end - begin)));
    begin = end + 1;
  }
  while (!fields.empty() && fields.back().empty()) fields.pop_back();
  return fields;
}

// It is read from its end, since the names before may hold commas.
Result<Location> placeIn(std::string_view line) {
  constexpr std::array<double, 3> most{90, 180, 14};
  const std::vector<std::string_view> fields = epwFields(line);
  if (fields.empty() || lowercase(fields[0]) != "location")
    return Failure{"it is not an EPW file, as its ending says: it does not start with `LOCATION`"};
  std::array<double, 3> numbers{};
  for (size_t i = 0; i < numbers.size(); ++i) {
    const auto number = fields.size() < 10 ? std::nullopt : readNumber(fields[fields.size() - 4 + i]);
    if (!number || std::abs(*number) > most[i])
      return Failure{"its first line does not end with a latitude, a longitude, a time zone and a height"};
    numbers[i] = *number;
  }
  return Location{numbers[0], numbers[1], numbers[2]};
}

}  // namespace

Result<std::shared_ptr<const Weather>> readWeather(const std::string& name, const FileSource& source) {
  const auto path = pathWithin("", name);
  Result<std::string> bytes = path ? source(*path) : Failure{"it is outside the design's folder"};
  if (!bytes) return Failure{bytes.error()};
  if (bytes->empty()) return Failure{"it is empty"};
  if (bytes->starts_with("PK")) return Failure{"it is a zip; unpack it, and name the .epw file within"};
  if (!narrow(*bytes)) return Failure{"it is not a text, as an EPW file is"};
  const Result<Location> place = placeIn(std::string_view(*bytes).substr(0, bytes->find_first_of("\r\n")));
  if (!place) return Failure{place.error()};
  auto weather = std::make_shared<Weather>();
  weather->place = *place;
  return std::shared_ptr<const Weather>(std::move(weather));
}

}  // namespace pleach
