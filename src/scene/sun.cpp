#include "scene/sun.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "scene/tables.hpp"

namespace pleach {
namespace {

constexpr double degree = math::pi / 180;

// Spencer (1971), "Fourier series representation of the position of the sun". In radians.
double declinationOn(const std::vector<double>& date) {
  constexpr std::array daysBefore{0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334};
  const double year = 2 * math::pi * (daysBefore[static_cast<size_t>(date[0]) - 1] + date[1] - 1) / 365;
  return 0.006918 - 0.399912 * math::cos(year) + 0.070257 * math::sin(year) - 0.006758 * math::cos(2 * year) +
         0.000907 * math::sin(2 * year) - 0.002697 * math::cos(3 * year) + 0.00148 * math::sin(3 * year);
}

}  // namespace

bool hasOwnCourse(const Block& sun) {
  const std::array<Key, 6> course{sunKind.period,   sunKind.elevation, sunKind.bearing,
                                  sunKind.latitude, sunKind.date,      sunKind.hour};
  return std::any_of(course.begin(), course.end(), [&sun](Key key) { return sun[key].given; });
}

Sun::Sun(const Block& sun)
    : overSite_(sun[sunKind.latitude].given || sun[sunKind.date].given || sun[sunKind.hour].given),
      period_(sun.number(sunKind.period)),
      elevation_(sun.number(sunKind.elevation) * degree),
      bearing_(sun.number(sunKind.bearing)),
      latitude_(sun.number(sunKind.latitude) * degree),
      declination_(declinationOn(sun[sunKind.date].numbers)),
      hour_(sun.number(sunKind.hour)),
      heading_(sun.number(sunKind.heading)) {}

Vec3 Sun::directionAt(double step) const {
  const double turns = period_ > 0 ? std::fmod(step, period_) / period_ : 0;
  if (!overSite_)
    return directionOfBearing(bearing_ + 360 * turns) * math::cos(elevation_) + up * math::sin(elevation_);
  const double hourAngle = 2 * math::pi * ((hour_ - 12) / 24 + turns);
  const float polar = math::sin(declination_);
  const float meridian = math::cos(declination_) * math::cos(hourAngle);
  const float east = -math::cos(declination_) * math::sin(hourAngle);
  const float north = math::cos(latitude_) * polar - math::sin(latitude_) * meridian;
  const float above = math::sin(latitude_) * polar + math::cos(latitude_) * meridian;
  return directionOfBearing(-heading_) * north + directionOfBearing(90 - heading_) * east + up * above;
}

}  // namespace pleach
