#include "language/settings.hpp"

#include "language/design.hpp"

namespace pleach {

Row<IntegerKey> SettingsKind::limit(std::string_view name, std::string_view fallback, limits::Growth growth,
                                    std::string_view help) {
  return row::integer(name, fallback, "", {1, growth.ceiling, growth.usual / 100, growth.ceiling}, help);
}

SettingsKind::SettingsKind()
    : Kind("garden", "Settings of the whole design. They stand outside any block.") {}
const SettingsKind settingsKind;

bool SettingsKind::applies(Key property, const Block& block) const {
  return property == steps ? !block[until].given
                           : property != until || (block[start].given && !block[steps].given);
}

}  // namespace pleach
