#include "language/table.hpp"

#include "language/syntax.hpp"
#include "language/tables/tables.hpp"

namespace pleach {

std::optional<size_t> Table::find(std::string_view property) const {
  const std::string wanted = keyword(property);
  for (size_t i = 0; i < properties.size(); ++i) {
    if (properties[i].name == wanted) return i;
  }
  return {};
}

std::vector<std::string_view> Table::propertyNames() const {
  std::vector<std::string_view> names;
  names.reserve(properties.size());
  for (const Property& property : properties) names.push_back(property.name);
  return names;
}

std::span<const Table> tables() {
  static const std::vector<Table> inOrderOfKind{
      gardenTable(),  agentTable(),   swarmTable(), plantTable(),     lampTable(),     panelTable(),
      poleTable(),    sunTable(),     windTable(),  braidTable(),     volumeTable(),   lsystemTable(),
      meadowTable(),  speciesTable(), areaTable(),  taskTable(),      gardenerTable(), breederTable(),
      fitnessTable(), viewTable(),    goalTable(),  controllerTable()};
  return inOrderOfKind;
}

const Table& tableOf(Kind kind) { return tables()[static_cast<size_t>(kind)]; }

const Table* findBlockTable(std::string_view name) {
  const std::string wanted = keyword(name);
  for (const Table& table : tables().subspan(1)) {
    if (table.name == wanted) return &table;
  }
  return nullptr;
}

std::vector<std::string_view> blockKindNames() {
  std::vector<std::string_view> names;
  for (const Table& table : tables().subspan(1)) names.push_back(table.name);
  return names;
}

}  // namespace pleach
