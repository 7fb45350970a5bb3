// The simulation's functions of a real number. They use only + - * / and sqrt, which IEEE 754 fixes,
// so they give the same bits on every platform. The standard library's and GLM's do not.
#pragma once

namespace pleach::math {

inline constexpr double pi = 3.14159265358979323846;

constexpr float radians(double degrees) { return static_cast<float>(degrees * (pi / 180)); }
constexpr float degrees(double radians) { return static_cast<float>(radians * (180 / pi)); }

// Each is accurate to float rounding; sin and cos for |x| up to 1e8.
float sin(double x);
float cos(double x);
float atan2(double y, double x);
float exp(double x);
float log(double x);            // x > 0
float pow(double x, double y);  // x >= 0

// For turning again and again: accurate to double rounding, and exact at right angles.
struct Turn {
  double cos = 1, sin = 0;
};
Turn turnOfDegrees(double degrees);

}  // namespace pleach::math
