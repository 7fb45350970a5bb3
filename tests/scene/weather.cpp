#include <algorithm>
#include <cstddef>
#include <memory>
#include <string>

#include "scene/readers/epw.hpp"
#include "support/seasons.hpp"
#include "support/sites.hpp"
#include "support/weather.hpp"

namespace pleach::test {
namespace {

const std::string onEquator = "0,0,0";

Result<std::shared_ptr<const Weather>> weatherIn(const std::string& bytes) {
  return readWeather("a.epw", sourceOf({{"a.epw", bytes}}));
}

WeatherYear yearIn(const std::string& bytes) {
  const auto weather = weatherIn(bytes);
  if (!weather) FAIL(weather.error());
  return (*weather)->year;
}

std::string numberedLight(int day, int hour) { return fmt::format("9999,{},{}", day + 1, hour); }

std::string withEvery(const std::string& text, char old, const std::string& instead) {
  std::string out;
  for (const char c : text) c == old ? out += instead : out += c;
  return out;
}

}  // namespace

TEST_CASE("a row is the hour that ends at its time, and goes by its date in a leap year too") {
  const bool leap = GENERATE(false, true);
  const WeatherYear year = yearIn(madeUpWeather(onEquator, numberedLight, leap));
  CHECK(year.leap == leap);
  CHECK(year.days[0][11].diffuse == 12);
  CHECK(year.days[dayOfLeapYear(2, 29)][11].direct == (leap ? 60 : 59));
  CHECK(year.days[dayOfLeapYear(3, 1)][11].direct == 61);
  CHECK(year.days[365][23].direct == 366);
}

TEST_CASE("a missing value is mended, and never counted as light") {
  const std::string code = GENERATE("9999", "999999", "-9999", "", "NaN");
  // At the equinox on the equator, the sun is 9.5 degrees from overhead in the middle of this hour.
  const WeatherYear year = yearIn(madeUpWeather(onEquator, [&code](int day, int hour) {
    return hour != 12  ? "0,0,0"
           : day == 80 ? "690," + code + ",100"
           : day == 81 ? "690,600," + code
           : day == 99 ? code + ',' + code + ',' + code
                       : "690,600,100";
  }));
  CHECK(year.hoursMended == 3);
  for (const int day : {80, 81, 99}) {
    CHECK(year.days[day][11].direct == Approx(600).margin(5));
    CHECK(year.days[day][11].diffuse == Approx(100).margin(5));
  }
}

TEST_CASE("weather reads the same in any encoding and with any line ends") {
  std::string plain = madeUpWeather("-29.68,-53.81,-3.0", numberedLight);
  plain.replace(plain.find("Nowhere"), 7, "S~o Paulo");
  const std::string latin = withEvery(plain, '~', "\xE3"), utf8 = withEvery(plain, '~', "ã");
  std::string wide = "\xFF\xFE";
  for (const char c : latin) (wide += c) += '\0';
  const std::string expected = summaryOf(yearIn(utf8));
  CHECK(expected.starts_with("LOCATION,São Paulo,-,-,-,-,-29.68,-53.81,-3,"));
  for (const std::string& bytes :
       {latin, wide, "\xEF\xBB\xBF" + withEvery(utf8, '\n', "\r\n"), withEvery(latin, '\n', "\r")})
    CHECK(summaryOf(yearIn(bytes)) == expected);
  CHECK(summaryOf(yearIn(expected)) == expected);
  CHECK(yearIn(expected).days[dayOfLeapYear(1, 9)][5].direct == 16);
}

TEST_CASE("a weather file that is cut short, or is none, is refused by its cause") {
  const std::string whole = madeUpWeather(onEquator, numberedLight);
  const auto whyNot = [](const std::string& bytes) {
    const auto weather = weatherIn(bytes);
    return weather ? "it was read" : weather.error();
  };
  for (const size_t length : {size_t{20}, size_t{60}, size_t{120}, size_t{5000}, whole.size() - 30})
    CHECK_THAT(whyNot(whole.substr(0, length)), ContainsSubstring("cut short"));
  CHECK_THAT(whyNot(whole.substr(0, whole.find("1999,7,4,3,"))),
             ContainsSubstring("ends with hour 2 of 4 July"));
  CHECK_THAT(whyNot("<!doctype html>\n<p>"), ContainsSubstring("not an EPW file"));
  CHECK_THAT(whyNot("PK\3\4"), ContainsSubstring("it is a zip"));
  for (const std::string& resaved : {withEvery(whole, ',', ";"), withEvery(whole, ',', "\t"),
                                     '"' + withEvery(whole, ',', "\",\""), "sep=,\n" + whole})
    CHECK_THAT(whyNot(resaved),
               ContainsSubstring("semicolons") && ContainsSubstring("as a spreadsheet saves"));
  CHECK_THAT(whyNot(madeUpWeather(onEquator, [](int, int) { return "9999,9999,9999"; })),
             ContainsSubstring("marked as missing"));
  CHECK_THAT(whyNot(madeUpWeather(onEquator, [](int day, int) { return day == 1 ? "1,sun,1" : "1,1,1"; })),
             ContainsSubstring("line 28: its direct light"));
}

TEST_CASE("a clock that is off is found, and the summary remembers it") {
  const double lag = GENERATE(0.0, -0.5, 1.0);
  const bool hasDirect = GENERATE(false, true);
  const SunPath path({45, 8, 1}, 0);
  const WeatherYear year = yearIn(madeUpWeather("45,8,1", [&](int day, int hour) {
    const Date date = dateInLeapYear(day);
    const float sine =
        std::max(path.directionAt(dayOf({2026, date.month, date.day}) + (hour - 0.5 + lag) / 24).y, 0.0F);
    const float clear = hour > 13 && day % 3 != 0 ? 0.2F : 1;
    return fmt::format("{},{},{}", 900 * clear * sine, hasDirect ? (sine > 0 ? 800 * clear : 0) : 9999,
                       100 * clear * sine);
  }));
  CHECK(year.lag == Approx(lag).margin(0.11));
  CHECK(yearIn(summaryOf(year)).lag == year.lag);
}

TEST_CASE("plants grow by the light that the weather brings") {
  const bool mornings = GENERATE(false, true);
  const FileBytes files{{"a.epw", madeUpWeather("45,0,0", [mornings](int, int hour) {
                           return (hour <= 12) == mornings ? "9999,800,30" : "9999,0,30";
                         })}};
  const World world = grownOn(fromMarch + "weather \"a.epw\"; plant p { preset lime }", files, 0);
  const auto& rays = world.scene().fixtures().skylight().toward;
  CHECK(std::count_if(rays.begin(), rays.end(), [mornings](Vec3 ray) { return (ray.x > 0) == mornings; }) >
        0.75 * rays.size());
}

}  // namespace pleach::test
