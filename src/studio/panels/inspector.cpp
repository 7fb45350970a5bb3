#include "studio/panels/inspector.hpp"

#include <fmt/core.h>
#include <imgui.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "models/braid/tables.hpp"
#include "studio/panels/fields.hpp"
#include "studio/panels/gui.hpp"
#include "world/schema.hpp"

namespace pleach {
namespace {

// In a lower pane than this, as in a headset, the outliner and the properties take turns.
constexpr float roomForBoth = 520;

// Where a name is used again after a removal, the block that is present comes first.
const Block* definitionOf(const std::string& name, const Workspace& workspace) {
  const Design& design = workspace.blocks().design();
  const auto present = workspace.blocks().find(name);
  return present ? &design.blocks[*present] : design.named(name);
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
  if (std::exchange(selection_, workspace.selection.leader()) != workspace.selection.leader() &&
      !selection_.empty())
    look(selection_, *document.design());
  holdsTime_ = false;
  if (!showOutliner(workspace)) return;
  showName(workspace);
  const bool canTime = workspace.find(shown_) != nullptr && workspace.playback.now() > 0;
  const bool reworked = workspace.reworks() && workspace.selection.has(shown_);
  if (canTime && !reworked)
    ImGui::Checkbox(fmt::format("Only from {} on###timed",
                                document.design()->calendar().inWords(workspace.playback.now()))
                        .c_str(),
                    &fromNowOn_);
  const bool timed = canTime && (fromNowOn_ || reworked);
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

bool Inspector::showOutliner(Workspace& workspace) {
  const bool roomy = ImGui::GetWindowHeight() >= roomForBoth;
  const bool open = outlining_.value_or(roomy);
  if (pill("Blocks", open, true)) outlining_ = !open;
  if (pill("Settings", definitionOf(shown_, workspace) == nullptr && (roomy || !open), false)) {
    workspace.selection.clear();
    look("", *workspace.document.design());
    if (!roomy) outlining_ = false;
  }
  if (const size_t count = workspace.selection.names().size(); count > 1) {
    ImGui::SameLine();
    ImGui::TextDisabled("%s", fmt::format("{} selected", count).c_str());
  }
  if (!open) return true;
  if (outliner_.show(workspace, ImGui::GetContentRegionAvail().y * (roomy ? 0.42F : 1))) {
    look(workspace.selection.leader(), *workspace.document.design());
    if (!roomy) outlining_ = false;
  }
  if (roomy) ImGui::Separator();
  return roomy;
}

// The name changes once it has been typed, and not letter by letter.
void Inspector::showName(Workspace& workspace) {
  const Block* block = definitionOf(shown_, workspace);
  if (block == nullptr) return;
  ImGui::AlignTextToFramePadding();
  ImGui::TextUnformatted(std::string(block->kind->name).c_str());
  ImGui::SameLine();
  ImGui::SetNextItemWidth(-FLT_MIN);
  std::string typed = shown_;
  if (textField("##name", typed)) typedName_ = {shown_, typed};
  if (!typedName_ || ImGui::IsItemActive()) return;
  const auto [name, to] = *std::exchange(typedName_, {});
  if (workspace.rename(name, to)) shown_ = to;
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
  std::string_view heading;
  for (size_t i = 0; i < properties.size(); ++i) {
    const Property& property = properties[i];
    if (!property.group.empty()) heading = property.group;
    if (property.isVersion || !(block.values[i].given || block.kind->applies({block.kind, i}, block)))
      continue;
    if (!heading.empty()) ImGui::SeparatorText(std::string(std::exchange(heading, {})).c_str());
    if (const auto value = propertyField(property, block.values[i]))
      change({block.name, property.name, *value}, timed ? std::optional(Key{block.kind, i}) : std::nullopt,
             workspace);
  }
}

void Inspector::change(const Assignment& assignment, std::optional<Key> timed, Workspace& workspace) {
  editing_ = true;
  const Block* shown = definitionOf(shown_, workspace);
  std::vector<std::string> names{std::string(assignment.block)};
  for (const std::string& name : workspace.selection.names()) {
    const Block* other = definitionOf(name, workspace);
    const auto key = shown != nullptr && other != nullptr && other != shown && other->kind == shown->kind
                         ? other->kind->find(assignment.property)
                         : std::nullopt;
    // They would all land on one spot.
    if (key && key != other->kind->roles.place && key != other->kind->roles.points) names.push_back(name);
  }
  // Half-typed values, such as the start of an agent's name, neither reach the text nor draw a complaint.
  for (const std::string& name : names) {
    if (timed) {
      workspace.set(name, {{*timed, std::string(assignment.value)}}, "inspector");
      workspace.complaint.clear();
    } else if (auto text = edit(workspace.document.text())
                               .set({name, assignment.property, assignment.value}, workspace.playback.now());
               text && parse(*text).design) {
      workspace.document.change(std::move(*text), "inspector");
    }
  }
}

}  // namespace pleach
