#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace pleach {

// They stand in this order, and each kind's first has this number.
enum class PresetKind : uint8_t { ByRules = 0, Tree = 5, Climber = 11 };
inline PresetKind kindOfPreset(size_t preset) {
  const auto from = [preset](PresetKind kind) { return preset >= static_cast<size_t>(kind); };
  return from(PresetKind::Climber) ? PresetKind::Climber
         : from(PresetKind::Tree)  ? PresetKind::Tree
                                   : PresetKind::ByRules;
}

// Both in one order.
std::vector<std::string_view> presetNames();
std::vector<std::string_view> presetTexts();

}  // namespace pleach
