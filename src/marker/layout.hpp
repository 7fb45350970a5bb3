// The site sheet's measures, in metres. Its space has the tag's centre as origin, x to the right, y up
// out of the paper and z toward its bottom edge. A design stands on it with the same axes.
#pragma once

namespace pleach::sheet {

inline constexpr double tagSide = 0.12;     // Of the black square.
inline constexpr double touchSpan = 0.176;  // From point A to point B, along x.

}  // namespace pleach::sheet
