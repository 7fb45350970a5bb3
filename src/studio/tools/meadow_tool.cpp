#include "studio/tools/meadow_tool.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <string_view>
#include <vector>

#include "language/characters.hpp"
#include "models/meadow/tables.hpp"

namespace pleach {

void MeadowTool::choose(const ToolUse& use, const ToolId& id) {
  Tool::choose(use, &id == &meadowTool && use.workspace.has(meadowKind) ? sowTool : id);
}

bool MeadowTool::run(const ToolUse& use, std::string_view command) {
  if (command.starts_with("sow ")) {
    use.take(sowTool);
    brush.species = command.substr(4);
  } else if (command == "brush") {
    brush.size = (brush.size + 1) % 3;
  } else if (command == "call") {
    callGardeners(use.workspace);
  } else {
    return false;
  }
  return true;
}

void MeadowTool::draw(const Workspace& workspace, const ToolId& /*inHand*/, Drawing& overlay) const {
  brush.draw(workspace, overlay);
  outlineAreas(workspace, overlay);
}

std::vector<Choice> MeadowTool::choices(const Workspace& workspace, const ToolId& inHand) const {
  if (&inHand == &meadowTool) return {};
  std::vector<Choice> out = workChoices(workspace, inHand);
  out.push_back({"image", "From an image"});
  if (&inHand != &sowTool) return out;
  std::vector<Choice> species = speciesChoices(workspace);
  species[0].startsRow = true;
  out.insert(out.end(), species.begin(), species.end());
  return out;
}

bool MeadowTool::press(const ToolUse& use, const Pointer& pointer) {
  return !use.is(meadowTool) && brush.press(use.workspace, pointer);
}

void MeadowTool::drag(const ToolUse& use, const Pointer& pointer) { brush.extend(use.workspace, pointer); }

void MeadowTool::release(const ToolUse& use, bool cancelled) {
  if (brush.painting()) brush.release(use.workspace, brushOf(*use.inHand), cancelled);
}

void MeadowTool::act(const ToolUse& use, const Pick& target, const Pointer& /*pointer*/) {
  if (!use.is(meadowTool)) return;
  use.workspace.add(meadowKind, "meadow", {{meadowKind.at, rounded(target.point, use.workspace.grid())}});
  use.take(selectTool);
}

std::vector<Choice> MeadowTool::workChoices(const Workspace& workspace, const ToolId& inHand) const {
  if (!workspace.has(meadowKind)) return {choiceOf(meadowTool, "New meadow", inHand)};
  return {choiceOf(sowTool, "Sow", inHand),
          choiceOf(paveTool, "Path", inHand),
          choiceOf(mowTool, "Mow", inHand),
          choiceOf(weedTool, "Weed", inHand),
          choiceOf(paintTool, "Area", inHand),
          choiceOf(eraseTool, "Erase", inHand),
          {"brush", std::array{"Brush: fine", "Brush: medium", "Brush: broad"}[brush.size]},
          {"call", "Call gardeners"}};
}

std::vector<Choice> MeadowTool::speciesChoices(const Workspace& workspace) const {
  std::vector<std::string_view> names{"tulip", "daisy", "bluebell", "gilia", "grass",
                                      "wheat", "corn",  "bush",     "tree"};
  std::vector<Choice> out;
  out.reserve(names.size());
  for (const std::string_view name : names)
    out.push_back({fmt::format("sow {}", name), capitalised(name), name == brush.species});
  for (const Block& block : workspace.blocks().design().blocks) {
    if (block.is(speciesKind) && std::count(names.begin(), names.end(), block.name) == 0)
      out.push_back({"sow " + block.name, block.name, block.name == brush.species});
  }
  return out;
}

}  // namespace pleach
