#include "studio/panels/inspector.hpp"

#include <fmt/core.h>
#include <imgui.h>

#include "design/edit.hpp"
#include "studio/panels/fields.hpp"
#include "studio/panels/gui.hpp"

namespace pleach {
namespace {

constexpr size_t mostPills = 12;

}  // namespace

void Inspector::show(Document& document) {
  const std::shared_ptr<const Design> design = document.design();  // An edit replaces the document's.
  const Block* block = &design->settings;
  for (const Block& other : design->blocks) block = other.name == selected_ ? &other : block;
  showChooser(*design);
  ImGui::Spacing();
  ImGui::BeginChild(block->name.c_str());
  const bool faulty = !document.diagnostics().empty();
  if (faulty) ImGui::TextWrapped("The text has errors. Mend them to use these controls.");
  ImGui::BeginDisabled(faulty);
  showProperties(*block, document);
  ImGui::EndDisabled();
  Gui::scrollByDragging();
  ImGui::EndChild();
  if (editing_ && !ImGui::IsAnyItemActive()) {
    document.endGesture();
    editing_ = false;
  }
}

void Inspector::showChooser(const Design& design) {
  const auto title = [](const Block& block) {
    return fmt::format("{} {}", tableOf(block.kind).name, block.name);
  };
  if (pill("design", selected_.empty(), true)) selected_.clear();
  if (design.blocks.size() <= mostPills) {
    for (const Block& block : design.blocks) {
      if (pill(title(block), block.name == selected_, false)) selected_ = block.name;
    }
    return;
  }
  ImGui::SameLine();
  ImGui::SetNextItemWidth(-FLT_MIN);
  if (!ImGui::BeginCombo("##blocks", selected_.empty() ? "Choose a block" : selected_.c_str(),
                         ImGuiComboFlags_HeightLarge))
    return;
  for (const Block& block : design.blocks) {
    if (ImGui::Selectable(title(block).c_str(), block.name == selected_)) selected_ = block.name;
  }
  ImGui::EndCombo();
}

void Inspector::showProperties(const Block& block, Document& document) {
  const std::vector<Property>& properties = tableOf(block.kind).properties;
  for (size_t i = 0; i < properties.size(); ++i) {
    const Property& property = properties[i];
    if (property.name == "garden") continue;
    if (!property.group.empty()) ImGui::SeparatorText(std::string(property.group).c_str());
    const auto value = propertyField(property, block.values[i]);
    if (!value) continue;
    // Half-typed values, such as the start of an agent's name, do not reach the text.
    auto text = edit::set(document.text(), {block.name, property.name, *value});
    if (text && parse(*text).design) document.change(std::move(*text), "inspector");
    editing_ = true;
  }
}

}  // namespace pleach
