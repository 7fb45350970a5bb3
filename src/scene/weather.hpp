#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string_view>

#include "language/design.hpp"

namespace pleach {

// Where on Earth a design stands.
struct Location {
  double latitude, longitude;  // Degrees north and east.
  double zone;                 // Hours by which its standard time is ahead of UTC.
};

// A weather file, as it has been read.
struct Weather : Attachment {
  Location place;

  // As SiteFile's.
  void write(const std::function<void(std::span<const uint8_t>)>& put) const;
  static std::shared_ptr<const Weather> read(const std::function<void(std::span<uint8_t>)>& fill);
};

bool isWeatherFile(std::string_view name);
// Null if it names none, and while that is missing.
const Weather* weatherOf(const Design& design);
// Its own, or else its weather's. Without weather, the zone is the nearest by longitude.
Location placeOf(const Design& design);

}  // namespace pleach
