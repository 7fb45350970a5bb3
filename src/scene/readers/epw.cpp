#include "scene/readers/epw.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "language/characters.hpp"
#include "language/encoding.hpp"
#include "language/values.hpp"
#include "scene/readers/weather_mending.hpp"

namespace pleach {
namespace {

constexpr std::string_view summaryMark = "MONTHLY MEANS";
constexpr double mostIrradiance = 2000;  // The sun has 1,410 W/m² at most. From 9,999 on, a value is missing.

// Its lines, however they end.
class EpwLines {
 public:
  explicit EpwLines(std::string_view text) : rest_(text) {}

  // Passes over those with nothing in them.
  bool next() {
    for (fields.clear(); fields.empty() && !rest_.empty(); ++number) {
      line = rest_.substr(0, rest_.find_first_of("\r\n"));
      rest_.remove_prefix(line.size());
      rest_.remove_prefix(rest_.starts_with("\r\n") ? 2 : std::min<size_t>(rest_.size(), 1));
      for (size_t begin = 0; begin <= line.size() && fields.size() < 64;) {
        const size_t end = std::min(line.find(',', begin), line.size());
        fields.push_back(trimmed(line.substr(begin, end - begin)));
        begin = end + 1;
      }
      commas = fields.size() - 1;
      while (!fields.empty() && fields.back().empty()) fields.pop_back();
    }
    return !fields.empty();
  }
  bool isLast() const { return rest_.find_first_not_of(" \t\r\n") == std::string_view::npos; }
  std::string_view field(size_t index) const { return index < fields.size() ? fields[index] : ""; }
  Failure fault(std::string_view what) const { return {fmt::format("line {}: {}", number, what)}; }

  std::string_view line;
  std::vector<std::string_view> fields;
  size_t number = 0, commas = 0;

 private:
  std::string_view rest_;
};

// It is read from its end, since the names before may hold commas.
std::optional<Failure> readLocation(const EpwLines& first, WeatherYear& year) {
  constexpr std::array<double, 3> most{90, 180, 14};
  const std::vector<std::string_view>& fields = first.fields;
  if (const std::string start = lowercase(first.field(0)); start != "location") {
    const bool resaved = start.starts_with("sep=") || start.starts_with("location;") ||
                         start.starts_with("location\t") || start.starts_with("\"location\"");
    return Failure{resaved
                       ? "it has semicolons, tabs or quotes, as a spreadsheet saves them; download it again"
                       : "it is not an EPW file, as its ending says: it does not start with `LOCATION`"};
  }
  std::array<double, 3> numbers{};
  for (size_t i = 0; i < numbers.size(); ++i) {
    const auto number = fields.size() < 10 ? std::nullopt : readNumber(fields[fields.size() - 4 + i]);
    if (!number || std::abs(*number) > most[i])
      return Failure{
          first.isLast()
              ? "it is cut short within its first line; download it again"
              : "its first line does not end with a latitude, a longitude, a time zone and a height"};
    numbers[i] = *number;
  }
  year.place = {numbers[0], numbers[1], numbers[2]};
  std::string name = asUtf8(fields[1]);
  std::erase_if(name, [](char c) { return c == '"' || isControl(c); });
  size_t length = std::min(name.size(), year.station.size() - 1);
  while (length < name.size() && continuesCharacter(name[length])) --length;
  if (name != "-" && lowercase(name) != "unknown") name.copy(year.station.data(), length);
  return {};
}

std::optional<Failure> readSummary(EpwLines& lines, WeatherYear& year) {
  const auto doubt = [&lines](size_t index, double usual, double most) {
    return std::clamp(readNumber(lines.field(index)).value_or(usual), -most, most);
  };
  year.ofMeans = true;
  year.lag = static_cast<float>(doubt(2, 0, 12));
  year.directShare = static_cast<float>(doubt(3, 1, 1000));
  year.hoursMended = static_cast<uint32_t>(std::abs(doubt(4, 0, 8784)));
  for (int day = 0; day < daysInALeapYear; ++day) {
    if (dateInLeapYear(day).day != 1) {
      year.days[day] = year.days[day - 1];
      continue;
    }
    if (!lines.next()) return Failure{"it is cut short: a summary has a line for each month"};
    for (size_t i = 0; i < 48; ++i) {
      const double value = readNumber(lines.field(i)).value_or(-1);
      if (value < 0 || value > mostIrradiance) return lines.fault("a month has 48 numbers from 0 to 2000");
      (i < 24 ? year.days[day][i].direct : year.days[day][i - 24].diffuse) = static_cast<float>(value);
    }
  }
  return {};
}

// Rows go by their dates, not by their order. Several in a row for one hour are parts of it, and a later
// year's are left out.
std::optional<Failure> readRow(const EpwLines& lines, std::vector<RecordedHour>& hours, size_t& last) {
  constexpr size_t firstLight = 13;
  constexpr std::array names{"global", "direct", "diffuse"};
  if (lines.commas <= firstLight + 2 && lines.isLast()) return {};  // The count of hours tells of that.
  if (lines.commas < firstLight + 2)
    return lines.fault(
        fmt::format("it has {} values, and an hour's light is in the 14th to the 16th", lines.commas + 1));
  const auto whole = [&lines](size_t index) {
    const double number = readNumber(lines.field(index)).value_or(-1);
    return number >= 0 && number < 100 && number == std::floor(number) ? static_cast<int>(number) : -1;
  };
  const Date date{2024, whole(1), whole(2)};
  if (!exists(date)) return lines.fault("its second and third values are not a month and a day");
  if (whole(3) < 1 || whole(3) > 24)
    return lines.fault(fmt::format("its hour is {}, and those of an EPW file run from 1 to 24",
                                   cited(asUtf8(lines.field(3)))));
  const size_t index = 24 * dayOfLeapYear(date.month, date.day) + whole(3) - 1;
  RecordedHour& hour = hours[index];
  if (hour.present && index != last) return last = SIZE_MAX, std::nullopt;
  last = index;
  hour.present = true;
  for (size_t i = 0; i < names.size(); ++i) {
    const std::string_view field = lines.field(firstLight + i);
    const auto value = field.empty() || lowercase(field) == "nan" ? 9999.0 : readNumber(field);
    if (!value)
      return lines.fault(fmt::format("its {} light, {}, is not a number", names[i], cited(asUtf8(field))));
    if (*value > -99 && *value <= mostIrradiance)
      hour.light[i].add(static_cast<float>(std::max(*value, 0.0)));
  }
  return {};
}

std::optional<Failure> checkWhole(const std::vector<RecordedHour>& hours, size_t last) {
  size_t count = 0;
  std::optional<size_t> firstLacking;
  for (size_t i = 0; i < hours.size(); ++i) {
    if (i / 24 == leapDay) continue;
    count += hours[i].present ? 1 : 0;
    if (!hours[i].present && !firstLacking) firstLacking = i;
  }
  if (!firstLacking) return {};
  if (count == 0)
    return Failure{
        "it is cut short: it has its heading, and none of the year's 8,760 hours; download it again"};
  const bool endsThere = last < *firstLacking;
  const size_t named = endsThere ? last : *firstLacking;
  const Date date = dateInLeapYear(static_cast<int>(named / 24));
  const std::string when = fmt::format("hour {} of {} {}", named % 24 + 1, date.day, nameOfMonth(date.month));
  return Failure{
      endsThere
          ? fmt::format(
                "it is cut short: it ends with {}, after {} of the year's 8,760 hours; download it again",
                when, count)
          : fmt::format("it has only {} of the year's 8,760 hours, and the first that it lacks is {}", count,
                        when)};
}

std::optional<Failure> readHours(EpwLines& lines, WeatherYear& year) {
  std::vector<RecordedHour> hours(size_t{24} * daysInALeapYear);
  size_t last = SIZE_MAX;
  bool inHeading = true;
  while (lines.next()) {
    if (inHeading && lines.field(0) == summaryMark && lines.field(1) == "1") return readSummary(lines, year);
    inHeading = inHeading && (lines.commas < 15 || !readNumber(lines.field(0)));
    if (auto failure = inHeading ? std::nullopt : readRow(lines, hours, last)) return failure;
  }
  if (auto failure = checkWhole(hours, last)) return failure;
  return fillYear(year, hours);
}

}  // namespace

Result<std::shared_ptr<const Weather>> readWeather(const std::string& name, const FileSource& source) {
  const auto path = pathWithin("", name);
  Result<std::string> bytes = path ? source(*path) : Failure{"it is outside the design's folder"};
  if (!bytes) return Failure{bytes.error()};
  if (bytes->starts_with("PK")) return Failure{"it is a zip; unpack it, and name the .epw file within"};
  if (!narrow(*bytes)) return Failure{"it is not a text, as an EPW file is"};
  EpwLines lines(*bytes);
  if (!lines.next()) return Failure{"it is empty"};
  auto weather = std::make_shared<Weather>();
  if (auto failure = readLocation(lines, weather->year)) return *failure;
  if (auto failure = readHours(lines, weather->year)) return *failure;
  return std::shared_ptr<const Weather>(std::move(weather));
}

std::string summaryOf(const WeatherYear& year) {
  std::string text =
      fmt::format("LOCATION,{},-,-,-,-,{},{},{},0\n{},1,{:.1f},{:.2f},{}\n", year.station.data(),
                  year.place.latitude, year.place.longitude, year.place.zone, summaryMark, year.lag,
                  std::clamp(year.directShare, -1000.0F, 1000.0F), year.hoursMended);
  for (int month = 1; month <= 12; ++month) {
    const DayOfLight mean = year.meanOfMonth(month);
    for (const auto part : {&Irradiance::direct, &Irradiance::diffuse}) {
      for (const Irradiance& hour : mean) text += fmt::format("{:.0f},", hour.*part);
    }
    text.back() = '\n';
  }
  return text;
}

}  // namespace pleach
