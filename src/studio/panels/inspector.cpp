#include "studio/panels/inspector.hpp"

#include <fmt/core.h>
#include <imgui.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "models/braid/tables.hpp"
#include "studio/panels/fields.hpp"
#include "studio/panels/gui.hpp"
#include "world/schema.hpp"

namespace pleach {
namespace {

constexpr size_t mostPills = 8;

// Where a name is used again after a removal, the block that is present comes first.
const Block* definitionOf(const std::string& name, const Workspace& workspace) {
  const std::vector<Block>& blocks = workspace.blocks().design().blocks;
  if (const auto index = workspace.blocks().find(name)) return &blocks[*index];
  const auto found =
      std::find_if(blocks.begin(), blocks.end(), [&name](const Block& block) { return block.name == name; });
  return found == blocks.end() ? nullptr : &*found;
}

}  // namespace

// Props and lamps are steered as things grow. What grows is more often tried again from the start.
void Inspector::look(const std::string& block, const Design& design) {
  shown_ = block;
  reaches_.clear();
  for (const Block& other : design.blocks) {
    if (other.name == block) fromNowOn_ = !other.kind->heritable && !other.is(braidKind);
  }
}

void Inspector::show(Workspace& workspace) {
  Document& document = workspace.document;
  if (std::exchange(selection_, workspace.selection) != workspace.selection && !selection_.empty())
    look(selection_, *document.design());
  showChooser(workspace);
  const bool canTime = workspace.find(shown_) != nullptr && workspace.playback.now() > 0;
  if (canTime)
    ImGui::Checkbox(fmt::format("Only from step {} on###timed", workspace.playback.now()).c_str(),
                    &fromNowOn_);
  const bool timed = canTime && fromNowOn_;
  const Block* found = timed ? workspace.find(shown_) : definitionOf(shown_, workspace);
  const Block block =
      found != nullptr ? *found : document.design()->settings;  // A copy: an edit replaces the design.

  ImGui::Spacing();
  ImGui::BeginChild(block.name.c_str(), {}, ImGuiChildFlags_None, ImGuiWindowFlags_NavFlattened);
  const bool faulty = !document.diagnostics().empty();
  if (faulty) ImGui::TextWrapped("The text has errors. Mend them to use these controls.");
  ImGui::BeginDisabled(faulty);
  showProperties(block, timed, workspace);
  ImGui::EndDisabled();
  Gui::scrollByDragging();
  ImGui::EndChild();
  if (editing_ && !ImGui::IsAnyItemActive()) {
    document.endGesture();
    editing_ = false;
  }
  holdsTime_ = editing_ && timed;
}

void Inspector::showChooser(Workspace& workspace) {
  const Design& design = *workspace.document.design();
  const auto title = [](const Block& block) { return fmt::format("{} {}", block.kind->name, block.name); };
  const auto choose = [&](const std::string& name) { look(workspace.selection = name, design); };
  const Block* shown = definitionOf(shown_, workspace);
  if (pill("design", shown == nullptr, true)) choose("");
  if (design.blocks.size() <= mostPills) {
    for (const Block& block : design.blocks) {
      if (pill(title(block), block.name == shown_, false)) choose(block.name);
    }
    return;
  }
  ImGui::SameLine();
  ImGui::SetNextItemWidth(-FLT_MIN);
  if (!ImGui::BeginCombo("##blocks", shown == nullptr ? "Choose a block" : title(*shown).c_str(),
                         ImGuiComboFlags_HeightLarge))
    return;
  for (const Block& block : design.blocks) {
    if (ImGui::Selectable(title(block).c_str(), block.name == shown_)) choose(block.name);
  }
  ImGui::EndCombo();
}

void Inspector::showProperties(const Block& block, bool timed, Workspace& workspace) {
  const std::vector<Property>& properties = block.kind->properties;
  for (const WrittenRules::Constant& constant : block.system.sliders) {
    // The range holds still while the slider moves.
    const double reach =
        reaches_
            .try_emplace(block.name + '.' + constant.name,
                         std::max(2 * std::abs(constant.value), constant.value == 0 ? 1.0 : 0))
            .first->second;
    const Property row =
        row::number(constant.name, "", "", {-1e15, 1e15, constant.value < 0 ? -reach : 0, reach},
                    "A constant of the rules.");
    ImGui::PushID("define");
    if (const auto value = propertyField(row, {.numbers = {constant.value}, .given = true}))
      change({block.name, "define." + constant.name, *value}, {}, workspace);
    ImGui::PopID();
  }
  if (!block.system.sliders.empty()) ImGui::Separator();
  for (size_t i = 0; i < properties.size(); ++i) {
    const Property& property = properties[i];
    if (property.isVersion) continue;
    if (!property.group.empty()) ImGui::SeparatorText(std::string(property.group).c_str());
    if (const auto value = propertyField(property, block.values[i]))
      change({block.name, property.name, *value}, timed ? std::optional(Key{block.kind, i}) : std::nullopt,
             workspace);
  }
}

void Inspector::change(const Assignment& assignment, std::optional<Key> timed, Workspace& workspace) {
  editing_ = true;
  // Half-typed values, such as the start of an agent's name, neither reach the text nor draw a complaint.
  if (timed) {
    workspace.set(std::string(assignment.block), {{*timed, std::string(assignment.value)}}, "inspector");
    workspace.complaint.clear();
  } else if (auto text = edit(workspace.document.text()).set(assignment, workspace.playback.now());
             text && parse(*text).design) {
    workspace.document.change(std::move(*text), "inspector");
  }
}

}  // namespace pleach
