#include "studio/xr/radial_menu.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "models/lsystem/tables.hpp"

namespace pleach {
namespace {

constexpr size_t mostItems = 11;

// These are often wanted several times over.
bool keepsMenuOpen(std::string_view command) {
  constexpr std::array commands{"undo",  "redo",   "rewind",  "step", "left",
                                "right", "larger", "smaller", "snap", "brush"};
  return std::find(commands.begin(), commands.end(), command) != commands.end() ||
         command.starts_with("rate ");
}

}  // namespace

std::string RadialMenu::title() const { return pages_.back().name.empty() ? "Menu" : pages_.back().name; }

std::vector<Choice> RadialMenu::galleryItems(const std::string& section) const {
  std::vector<Choice> out;
  for (size_t i = 0; i < gallery.size() && out.size() < mostItems; ++i) {
    if (section.empty() && (out.empty() || out.back().label != gallery[i].section))
      out.push_back({">" + gallery[i].section, gallery[i].section});
    if (section == gallery[i].section) out.push_back({fmt::format("open {}", i), gallery[i].title});
  }
  return out;
}

std::vector<Choice> RadialMenu::items(const StudioState& state) const {
  const std::string& page = pages_.back().name;
  const auto tool = [&state](const char* command, const char* label) {
    return Choice{command, label, state.tools.tool() == command};
  };
  const auto link = [](const std::string& name) { return Choice{">" + name, name}; };
  const Playback& playback = state.workspace.playback;
  if (state.breeding.isOpen()) return state.breeding.choices();
  if (page.empty()) {
    return {link("Place"),  link("Edit"),     link("Tend"),
            link("Time"),   {"undo", "Undo"}, {"redo", "Redo"},
            link("Panels"), link("Gallery"),  link(onSite ? "Site" : "Go"),
            link("More")};
  }
  std::vector<Choice> out;
  if (page == "Place") {
    out = {tool("lamp", "Lamp"), tool("panel", "Panel"), tool("pole", "Pole"), link("Seed"), link("Braid")};
  } else if (page == "Braid") {
    out = state.tools.braidChoices();
  } else if (page == "Seed") {
    out = seedChoices("");
  } else if (page == "Edit") {
    if (state.workspace.selected() != nullptr) out = state.tools.choices(state.workspace);
    out.insert(out.begin(), tool("select", "Select"));
  } else if (page == "Tend") {
    out = {tool("lead", "Lead"), tool("prune", "Prune"), tool("why", "Why?"),
           link("Meadow"),       link("Breed"),          link("Goal")};
  } else if (page == "Goal") {
    out = Toolbox::goalChoices(state.workspace);
    out.insert(out.begin(), tool("goal", "Draw"));
  } else if (page == "Breed") {
    out = state.tools.viewChoices(state.workspace);
    out.insert(out.begin(), tool("breeder", "Breeder"));
    if (!onSite) out.insert(out.begin(), {"by-eye", "By eye"});
    out.resize(std::min(out.size(), mostItems));
  } else if (page == "Meadow") {
    out = state.tools.meadowChoices(state.workspace);
    if (out[0].command == "sow") out[0] = link("Sow");
  } else if (page == "Sow") {
    out = state.tools.speciesChoices(state.workspace);
    out.resize(std::min(out.size(), mostItems));
  } else if (page == "Time") {
    out = {playback.playing() ? Choice{"pause", "Pause"} : Choice{"play", "Play"},
           {"fast", "Fast forward", playback.speed() > 1},
           {"step", "Step"},
           {"restart", "Restart"},
           {"rewind", "Rewind"}};
  } else if (page == "Panels") {
    out = {{"inspector", "Inspector", state.pane == StudioState::Pane::Inspector},
           {"measures", "Measure", state.pane == StudioState::Pane::Measures},
           state.guide.task() == Guide::Task::None ? Choice{"guide", "Guided start"}
                                                  : Choice{"skip", "End guide"}};
    if (state.workspace.has(lsystemKind)) out.push_back({"words", "Words", state.pane == StudioState::Pane::Words});
  } else if (page == "Go") {
    out = {{"teleport", "Teleport"}, {"right", "Turn right"}, {"life-size", "Life size"},
           {"larger", "Larger"},     {"smaller", "Smaller"},  {"tabletop", "Tabletop"},
           {"left", "Turn left"}};
  } else if (page == "Site") {
    out = {{"place", "Move it"},    {"sheet", "Sheet"},         {"true-size", "1:1"},
           {"larger", "Larger"},    {"smaller", "Smaller"},     {"left", "Turn left"},
           {"right", "Turn right"}, {"survey", "Use this site"}};
  } else if (page == "More") {
    out = {{"swap", "Swap hands"}, {"leave", onSite ? "Leave AR" : "Leave VR"}};
  } else {
    out = galleryItems(pages_.size() == 2 ? "" : page);
  }
  out.push_back({"<", "Back"});
  return out;
}

std::string RadialMenu::choose(const Choice& item) {
  if (item.command.starts_with('>')) {
    pages_.push_back({item.command.substr(1), 0});
  } else if (item.command == "<") {
    back();
  } else {
    if (!keepsMenuOpen(item.command)) close();
    return item.command;
  }
  return "";
}

}  // namespace pleach
