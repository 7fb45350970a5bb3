#include "studio/panels/outliner.hpp"

#include <imgui.h>

#include <algorithm>
#include <initializer_list>
#include <utility>

#include "language/values.hpp"
#include "scene/props/site.hpp"
#include "studio/panels/fields.hpp"
#include "studio/panels/gui.hpp"

namespace pleach {
namespace {

constexpr float rowHeight = 26;
constexpr float indent = 12;

enum class Icon : uint8_t { Closed, Open, Eye, EyeShut, Box, BoxTicked, Solid, Struck };

// The font has none of these.
void drawIcon(Icon icon, ImVec2 c, ImU32 ink) {
  ImDrawList& pen = *ImGui::GetWindowDrawList();
  const auto line = [&](std::initializer_list<ImVec2> offsets, ImDrawFlags flags = ImDrawFlags_None) {
    for (const ImVec2& offset : offsets) pen.PathLineTo({c.x + offset.x, c.y + offset.y});
    pen.PathStroke(ink, flags, 1.4F);
  };
  if (icon == Icon::Closed) line({{-2, -4}, {2, 0}, {-2, 4}});
  if (icon == Icon::Open) line({{-4, -2}, {0, 2}, {4, -2}});
  if (icon == Icon::Box || icon == Icon::BoxTicked)
    pen.AddRect({c.x - 6, c.y - 6}, {c.x + 6, c.y + 6}, ink, 3, 0, 1.2F);
  if (icon == Icon::BoxTicked) line({{-3.5F, 0}, {-1, 2.5F}, {3.5F, -3}});
  if (icon == Icon::Eye || icon == Icon::EyeShut) {
    line({{-7, 0}, {-4, -3.4F}, {0, -4.6F}, {4, -3.4F}, {7, 0}, {4, 3.4F}, {0, 4.6F}, {-4, 3.4F}},
         ImDrawFlags_Closed);
    pen.AddCircleFilled(c, 2, ink);
  }
  if (icon == Icon::Solid || icon == Icon::Struck) {
    line({{0, -6.5F}, {5.6F, -3.2F}, {5.6F, 3.2F}, {0, 6.5F}, {-5.6F, 3.2F}, {-5.6F, -3.2F}},
         ImDrawFlags_Closed);
    line({{-5.6F, -3.2F}, {0, 0}, {5.6F, -3.2F}});
    line({{0, 0}, {0, 6.5F}});
  }
  if (icon == Icon::EyeShut || icon == Icon::Struck) line({{-7, 7}, {7, -7}});
}

// A drag that has scrolled the list presses nothing.
bool pressed(const char* id, float width) {
  ImGui::PushStyleColor(ImGuiCol_Button, 0);
  const bool released = ImGui::Button(id, {width, rowHeight});
  ImGui::PopStyleColor();
  ImGui::SameLine(0, 0);
  return released && ImGui::GetIO().MouseDragMaxDistanceSqr[0] < 64;
}

ImVec2 middleOfItem() {
  return {(ImGui::GetItemRectMin().x + ImGui::GetItemRectMax().x) / 2,
          ImGui::GetItemRectMin().y + rowHeight / 2};
}

bool iconButton(const char* id, Icon icon, const char* help, float width = rowHeight) {
  const bool was = pressed(id, width);
  const bool faint = icon == Icon::EyeShut || icon == Icon::Struck || icon == Icon::Box;
  drawIcon(icon, middleOfItem(),
           ImGui::GetColorU32(icon == Icon::BoxTicked ? ImGuiCol_CheckMark : ImGuiCol_TextDisabled,
                              faint ? 0.55F : 1));
  if (help != nullptr) ImGui::SetItemTooltip("%s", help);
  return was;
}

bool labelButton(const OutlineRow& row, float width, bool faint) {
  const bool was = pressed("##name", width);
  const ImVec2 low = ImGui::GetItemRectMin();
  const ImVec2 high = ImGui::GetItemRectMax();
  const float top = low.y + (rowHeight - ImGui::GetTextLineHeight()) / 2;
  const float length = ImGui::CalcTextSize(row.label.c_str()).x;
  ImDrawList& pen = *ImGui::GetWindowDrawList();
  pen.PushClipRect(low, high, true);
  pen.AddText({low.x + 3, top}, ImGui::GetColorU32(faint ? ImGuiCol_TextDisabled : ImGuiCol_Text),
              row.label.c_str());
  pen.AddText({low.x + length + 10, top}, ImGui::GetColorU32(ImGuiCol_TextDisabled), row.detail.c_str());
  pen.PopClipRect();
  if (length > width) ImGui::SetItemTooltip("%s", row.label.c_str());
  return was;
}

}  // namespace

// Each of them is in the text. A part that its group has taken out is put back by putting the group back.
void Outliner::showPartSwitches(const OutlineRow& row, Workspace& workspace) {
  const std::vector<Block>& blocks = workspace.document.design()->blocks;
  const auto site = std::find_if(blocks.begin(), blocks.end(), [&row](const Block& b) {
    return b.name == row.blocks[0] && b.is(siteKind);
  });
  if (site == blocks.end()) return;
  std::optional<Change> change;
  for (const WordKey key : {siteKind.omit, siteKind.hide}) {
    Value value = (*site)[key];
    const bool out = std::erase_if(value.word, [&row](const Symbol& named) {
                       return namesPart(named.name, row.part);
                     }) != 0;
    if (!out) value.word.push_back({row.part});
    if (key == siteKind.omit ? iconButton("##omit", out ? Icon::Struck : Icon::Solid,
                                          out ? "Put it back in the scene"
                                              : "Leave it out, so that it neither blocks nor shades")
                             : iconButton("##hide", out ? Icon::EyeShut : Icon::Eye,
                                          out ? "Show it" : "Hide it; it still blocks and shades"))
      change = {key, writeValue(key.property(), value)};
  }
  if (change)
    workspace.commit(edit(workspace.document.text())
                         .set({row.blocks[0], change->key.name(), change->value}, workspace.playback.now()),
                     "");
}

// With Shift, all from the leader to this one join the selection.
void Outliner::choose(const OutlineRow& row, Workspace& workspace) const {
  Selection& selection = workspace.selection;
  const std::string leader = selection.leader();
  const std::string& name = row.blocks[0];
  if (!ImGui::GetIO().KeyShift || leader.empty() || leader == name)
    return ImGui::GetIO().KeyCtrl ? selection.toggle(name) : selection.only(name);
  int ends = 0;
  for (const OutlineRow& other : rows_) {
    const bool isEnd =
        other.is == OutlineRow::Is::Block && (other.blocks[0] == leader || other.blocks[0] == name);
    if (other.is == OutlineRow::Is::Block && (ends == 1 || isEnd) && !selection.has(other.blocks[0]))
      selection.toggle(other.blocks[0]);
    ends += isEnd ? 1 : 0;
  }
}

bool Outliner::showRow(const OutlineRow& row, Workspace& workspace) {
  using Is = OutlineRow::Is;
  const auto all = [&row](auto test) {
    return row.is != Is::Part && std::all_of(row.blocks.begin(), row.blocks.end(), test);
  };
  const bool selected = all([&](const std::string& name) { return workspace.selection.has(name); });
  const bool hidden = all([&](const std::string& name) { return workspace.hidden().count(name) != 0; });
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const float width = ImGui::GetContentRegionAvail().x;
  if (selected && row.is == Is::Block)
    ImGui::GetWindowDrawList()->AddRectFilled(corner, {corner.x + width, corner.y + rowHeight},
                                              ImGui::GetColorU32(ImGuiCol_HeaderActive, 0.6F), 6);
  const float start = indent * static_cast<float>(std::max(row.depth - 1, 0)) + (row.depth > 0 ? 6.0F : 0);
  ImGui::Dummy({start + (row.key.empty() ? 18.0F : 0), rowHeight});
  ImGui::SameLine(0, 0);
  bool toggles = !row.key.empty() && iconButton("##open", row.open ? Icon::Open : Icon::Closed, nullptr, 18);
  const bool named = labelButton(row, width - start - 18 - 2 * rowHeight, hidden || row.is == Is::Group);
  if (named && row.is == Is::Block) choose(row, workspace);
  toggles = toggles || (named && row.is != Is::Block && !row.key.empty());
  if (toggles && toggled_.erase(row.key) == 0) toggled_.insert(row.key);
  if (toggles) revision_.reset();

  if (row.is == Is::Part) {
    showPartSwitches(row, workspace);
  } else {
    const bool ticks =
        iconButton("##select", selected ? Icon::BoxTicked : Icon::Box, "Select it with others");
    const bool hides = iconButton("##hide", hidden ? Icon::EyeShut : Icon::Eye,
                                  hidden ? "Show it" : "Hide it; all grows as before");
    for (const std::string& name : row.blocks) {
      if (ticks && workspace.selection.has(name) == selected) workspace.selection.toggle(name);
      if (hides) workspace.hide(name, !hidden);
    }
  }
  ImGui::NewLine();
  return named && row.is == Is::Block && workspace.selection.names().size() == 1;
}

bool Outliner::show(Workspace& workspace, float height) {
  ImGui::SetNextItemWidth(-FLT_MIN);
  if (textField("##search", search_, "Search")) revision_.reset();
  if (std::exchange(revision_, workspace.document.goodRevision()) != workspace.document.goodRevision())
    rows_ = outlineOf(*workspace.document.design(), search_, toggled_);
  if (rows_.empty()) {
    ImGui::TextDisabled("%s", search_.empty() ? "There are no blocks yet." : "Nothing has that in its name.");
    return false;
  }
  const float whole = rowHeight * static_cast<float>(rows_.size());
  ImGui::BeginChild("outline", {0, std::min(whole, height - ImGui::GetFrameHeightWithSpacing())},
                    ImGuiChildFlags_None, ImGuiWindowFlags_NavFlattened);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  bool chosen = false;
  ImGuiListClipper clipper;
  clipper.Begin(static_cast<int>(rows_.size()), rowHeight);
  while (clipper.Step()) {
    for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
      ImGui::PushID(i);
      chosen = showRow(rows_[i], workspace) || chosen;
      ImGui::PopID();
    }
  }
  ImGui::PopStyleVar();
  Gui::scrollByDragging(true);
  ImGui::EndChild();
  return chosen;
}

}  // namespace pleach
