#include "language/upgrade.hpp"

#include "language/edit.hpp"
#include "language/parse.hpp"

namespace pleach {

Result<std::string> upgrade(const Schema& schema, std::string_view text) {
  const auto design = parse(schema, text).design;
  if (!design) return Failure{"the text has errors; mend them before you upgrade it"};
  if (design->version() == newestVersion) return std::string(text);

  std::string out =
      *TextEdit(schema, text).set({"", settingsKind.version.name(), std::to_string(newestVersion)});
  for (const OldDefault& old : schema.oldDefaults) {
    if (old.matters(*design)) out = TextEdit(schema, out).fillIn(old.key, old.value);
  }
  const Parsed upgraded = parse(schema, out);
  if (!upgraded.design) return Failure{"it cannot be upgraded: " + upgraded.diagnostics[0].message()};
  return out;
}

}  // namespace pleach
