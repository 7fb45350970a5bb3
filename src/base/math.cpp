#include "base/math.hpp"

#include <algorithm>
#include <cmath>

namespace pleach::math {
namespace {

constexpr double ln2 = 0.69314718055994530942;

// Taylor series, nested from the smallest term.
double sineNearZero(double x) {
  double sum = 1;
  for (int k = 15; k >= 3; k -= 2) sum = 1 - sum * (x * x) * (1.0 / (k * (k - 1)));
  return x * sum;
}

double sineOfHalfTurns(double halfTurns) {
  const double whole = std::floor(halfTurns + 0.5);
  const double sine = sineNearZero((halfTurns - whole) * pi);
  return std::floor(whole / 2) * 2 == whole ? sine : -sine;
}

// For x in [0, 1]. Halving the angle twice makes the series converge fast.
double arctangent(double x) {
  for (int i = 0; i < 2; ++i) x /= 1 + std::sqrt(1 + x * x);
  double sum = 0;
  for (int k = 15; k >= 1; k -= 2) sum = 1.0 / k - sum * x * x;
  return 4 * x * sum;
}

double exponential(double x) {
  x = std::clamp(x, -700.0, 700.0);
  const double doublings = std::floor(x / ln2 + 0.5);
  const double rest = x - doublings * ln2;
  double sum = 1;
  for (int k = 11; k >= 1; --k) sum = 1 + sum * rest / k;
  return std::ldexp(sum, static_cast<int>(doublings));
}

double logarithm(double x) {
  int exponent = 0;
  double mantissa = std::frexp(x, &exponent);
  if (mantissa < 0.7071) {
    mantissa *= 2;
    --exponent;
  }
  const double z = (mantissa - 1) / (mantissa + 1);
  double sum = 0;
  for (int k = 15; k >= 1; k -= 2) sum = 1.0 / k + sum * z * z;
  return 2 * z * sum + exponent * ln2;
}

}  // namespace

float sin(double x) { return static_cast<float>(sineOfHalfTurns(x / pi)); }
float cos(double x) { return static_cast<float>(sineOfHalfTurns(x / pi + 0.5)); }
Turn turnOfDegrees(double degrees) {
  const double quarters = std::floor(std::fmod(degrees, 360) / 90 + 0.5);
  const double sine = sineNearZero((std::fmod(degrees, 360) - quarters * 90) * (pi / 180));
  Turn turn{std::sqrt(1 - sine * sine), sine};
  for (int quarter = 0; quarter < std::fmod(quarters + 4, 4); ++quarter) turn = {0 - turn.sin, turn.cos};
  return turn;
}

float exp(double x) { return static_cast<float>(exponential(x)); }
float log(double x) { return static_cast<float>(logarithm(x)); }

float pow(double x, double y) {
  if (x == 0) return y == 0 ? 1.0F : 0.0F;
  return static_cast<float>(exponential(y * logarithm(x)));
}

float atan2(double y, double x) {
  const double across = std::abs(x);
  const double along = std::abs(y);
  if (across == 0 && along == 0) return 0;
  double angle = along <= across ? arctangent(along / across) : pi / 2 - arctangent(across / along);
  if (x < 0) angle = pi - angle;
  return static_cast<float>(y < 0 ? -angle : angle);
}

}  // namespace pleach::math
