// What the toolbox offers for each tool and selection.
#include <fmt/core.h>

#include "studio/tools/placing.hpp"
#include "studio/tools/toolbox.hpp"
#include "studio/tools/transform.hpp"
#include "scene/tables.hpp"
#include "models/swarm/tables.hpp"
#include "models/plant/steering/tables.hpp"
#include "models/meadow/tables.hpp"
#include "world/tables.hpp"

namespace pleach {
namespace {

std::string capitalised(std::string_view name) {
  return static_cast<char>(name[0] - 'a' + 'A') + std::string(name.substr(1));
}

}  // namespace

std::vector<Choice> seedChoices(std::string_view active) {
  std::vector<Choice> out;
  for (const std::string_view preset : plantPresets())
    out.push_back({std::string(preset), capitalised(preset), preset == active});
  return out;
}

std::vector<Choice> Toolbox::goalChoices(const Workspace& workspace) {
  if (!workspace.has(goalKind)) return {};
  std::vector<Choice> out{{"steer", "Steer"},
                          {"feedback", "Feedback", workspace.has(controllerKind)},
                          {"schedule", "Download CSV"},
                          {"clear-goal", "Clear"}};
  if (workspace.has(controllerKind)) out.insert(out.begin() + 2, {"network", "Network"});
  return out;
}

std::vector<Choice> Toolbox::viewChoices(const Workspace& workspace) const {
  std::vector<Choice> out{{"save-view", "Save view"}};
  for (const Block& block : workspace.blocks().design().blocks) {
    if (block.is(viewKind)) out.push_back({"view " + block.name, block.name});
  }
  return out;
}

std::vector<Choice> Toolbox::braidChoices() const {
  const auto pattern = [this](const char* name, const char* label) {
    return Choice{name, label, (tool_ == "braid" || tool_ == "draw") && pattern_ == name};
  };
  const auto shape = [this](const char* name, const char* label) {
    return Choice{name, label, tool_ == "volume" && shape_ == name};
  };
  return {pattern("flat", "Plait"),  pattern("tube", "Tube"),
          pattern("twist", "Twist"), {"draw", "Draw a path", tool_ == "draw"},
          shape("box", "Box"),       shape("cylinder", "Cylinder"),
          shape("arc", "Arc")};
}

std::vector<Choice> Toolbox::meadowChoices(const Workspace& workspace) const {
  if (!workspace.has(meadowKind)) return {{"meadow", "New meadow", tool_ == "meadow"}};
  std::vector<Choice> out{{"sow", "Sow"},
                          {"pave", "Path"},
                          {"mow", "Mow"},
                          {"weed", "Weed"},
                          {"paint", "Area"},
                          {"erase", "Erase"},
                          {"brush", std::array{"Brush: fine", "Brush: medium", "Brush: broad"}[brush.size]},
                          {"call", "Call gardeners"}};
  for (Choice& choice : out) choice.active = choice.command == tool_;
  return out;
}

std::vector<Choice> Toolbox::speciesChoices(const Workspace& workspace) const {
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

std::vector<Choice> Toolbox::choices(const Workspace& workspace) const {
  if (tool_ == "goal") return goalChoices(workspace);
  if (Brush::isTool(tool_)) {
    std::vector<Choice> out = meadowChoices(workspace);
    out.push_back({"image", "From an image"});
    for (const Choice& species : tool_ == "sow" ? speciesChoices(workspace) : std::vector<Choice>()) {
      out.push_back(species);
      out.back().startsRow = species.command == "sow tulip";
    }
    return out;
  }
  std::vector<Choice> out = tool_ == "seed" ? seedChoices(preset_) : std::vector<Choice>();
  if (tool_ == "braid" || tool_ == "volume" || tool_ == "draw") return braidChoices();
  const Block* block = workspace.selected();
  if (block == nullptr && (tool_ == "breeder" || (tool_ == "select" && workspace.has(viewKind))))
    return viewChoices(workspace);
  if (block == nullptr || !hasPlace(*block)) return out;
  if (block->is(breederKind)) {
    return {{"act energize", "Energize"},
            {"act copy", "Copy them"},
            {"act mutate", "Mutate"},
            {"act cross", "Cross"},
            {"act move", "Shift them"},
            {"move", "Move", gizmo.mode == Gizmo::Mode::Move},
            {"scale", "Scale", gizmo.mode == Gizmo::Mode::Scale},
            {"save-view", "Save view"},
            {"delete", "Delete"}};
  }
  const auto in = [this](Gizmo::Mode mode) { return tool_ == "select" && gizmo.mode == mode; };
  out = {{"move", "Move", in(Gizmo::Mode::Move)},
         {"turn", "Turn", in(Gizmo::Mode::Turn)},
         {"scale", "Scale", in(Gizmo::Mode::Scale)}};
  if (block->is(lampKind)) {
    out.insert(out.end(), {{"aim", "Aim", tool_ == "aim"},
                           {"switch", block->flag(lampKind.on) ? "Switch off" : "Switch on"},
                           {"path", "Route", tool_ == "path"}});
    if (!(*block)[lampKind.path].numbers.empty()) out.push_back({"stop", "Clear route"});
  }
  out.insert(out.end(), {{"snap", "Snap", workspace.snapping}, {"copy", "Copy"}, {"delete", "Delete"}});
  return out;
}

}  // namespace pleach
