#include "scene/weather.hpp"

#include <cmath>
#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

namespace pleach {

void Weather::write(const std::function<void(std::span<const uint8_t>)>& put) const {
  put({reinterpret_cast<const uint8_t*>(&place), sizeof place});
}

std::shared_ptr<const Weather> Weather::read(const std::function<void(std::span<uint8_t>)>& fill) {
  auto weather = std::make_shared<Weather>();
  fill({reinterpret_cast<uint8_t*>(&weather->place), sizeof weather->place});
  return weather;
}

bool isWeatherFile(std::string_view name) { return endingOf(name) == "epw"; }

const Weather* weatherOf(const Design& design) {
  const auto found = design.files.find(design.settings.text(settingsKind.weather));
  return found != design.files.end() ? dynamic_cast<const Weather*>(found->second.get()) : nullptr;
}

Location placeOf(const Design& design) {
  constexpr double degreesInAnHour = 15;
  const Value& written = design.settings[settingsKind.place];
  const Weather* weather = weatherOf(design);
  if (weather != nullptr && !written.given) return weather->place;
  const double longitude = written.numbers[1];
  const bool sharesZone =
      weather != nullptr && std::abs(weather->place.longitude - longitude) < degreesInAnHour;
  return {written.numbers[0], longitude,
          sharesZone ? weather->place.zone : std::round(longitude / degreesInAnHour)};
}

}  // namespace pleach
