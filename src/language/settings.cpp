#include "language/settings.hpp"

namespace pleach {

Row<IntegerKey> SettingsKind::limit(std::string_view name, std::string_view fallback, limits::Growth growth,
                                    std::string_view help) {
  return row::integer(name, fallback, "", {1, growth.ceiling, growth.usual / 100, growth.ceiling}, help);
}

SettingsKind::SettingsKind()
    : Kind("garden", "Settings of the whole design. They stand outside any block.") {}
const SettingsKind settingsKind;

}  // namespace pleach
