#include "studio/xr/radial_menu.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <string_view>

#include "growth/network/readouts.hpp"
#include "models/lsystem/tables.hpp"
#include "studio/tools/braid_tool.hpp"
#include "studio/tools/breeder_tool.hpp"
#include "studio/tools/goal_tool.hpp"
#include "studio/tools/lamp_tool.hpp"
#include "studio/tools/look_tool.hpp"
#include "studio/tools/meadow_tool.hpp"
#include "studio/tools/placing_tool.hpp"
#include "studio/tools/study_tool.hpp"
#include "studio/tools/support_tool.hpp"
#include "studio/tools/tape_tool.hpp"
#include "studio/tools/tending_tool.hpp"
#include "studio/tools/view_tool.hpp"
#include "studio/tools/why_tool.hpp"

namespace pleach {
namespace {

constexpr size_t mostItems = 11;

// These are often wanted several times over.
bool keepsMenuOpen(std::string_view command) {
  constexpr std::array commands{"undo",  "redo",        "rewind",    "step",      "left",
                                "right", "larger",      "smaller",   "snap",      "brush",
                                "row",   "sun-earlier", "sun-later", "from-start"};
  return std::find(commands.begin(), commands.end(), command) != commands.end() ||
         command.starts_with("rate ");
}

}  // namespace

std::string RadialMenu::title(const StudioState& state) const {
  if (const Calendar calendar = state.workspace.blocks().design().calendar();
      calendar.on && pages_.back().name == "Time")
    return calendar.inWords(state.workspace.playback.now());
  return pages_.back().name.empty() ? "Menu" : pages_.back().name;
}

// Its sections, or the designs of one. What does not fit the wheel is on a further page.
std::vector<Choice> RadialMenu::galleryItems() const {
  constexpr const char* further = "Others";
  std::string section;
  size_t skipped = 0;
  for (size_t i = 2; i < pages_.size(); ++i) {
    skipped = pages_[i].name == further ? skipped + mostItems - 1 : 0;
    if (skipped == 0) section = pages_[i].name;
  }
  std::vector<Choice> out;
  for (size_t i = 0; i < gallery.size(); ++i) {
    if (section.empty() && (out.empty() || out.back().label != gallery[i].section))
      out.push_back({">" + gallery[i].section, gallery[i].section});
    if (section == gallery[i].section) out.push_back({fmt::format("open {}", i), gallery[i].title});
  }
  out.erase(out.begin(), out.begin() + static_cast<ptrdiff_t>(skipped));
  if (out.size() <= mostItems) return out;
  out.resize(mostItems - 1);
  out.push_back({fmt::format(">{}", further), further});
  return out;
}

std::vector<Choice> RadialMenu::items(const StudioState& state) const {
  const std::string& page = pages_.back().name;
  const auto tool = [&state](const ToolId& id, const char* label) {
    return choiceOf(id, label, state.tools.inHand());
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
  if (pages_[1].name == "Gallery") {
    out = galleryItems();
  } else if (page == "Place") {
    out = {
        tool(lampTool, "Lamp"), tool(panelTool, "Panel"), tool(poleTool, "Pole"), link("Seed"),
        link("Braid"),          link("Support"),          tool(tapeTool, "Tape"), tool(studyTool, "Study")};
  } else if (page == "Support") {
    out = state.tools.get<SupportTool>().choices(state.workspace, state.tools.inHand());
  } else if (page == "Braid") {
    out = state.tools.get<BraidTool>().choices(state.workspace, state.tools.inHand());
  } else if (page == "Seed") {
    out = state.tools.get<PlacingTool>().seedChoices(SeedGroup::ByRules, false);
    out.insert(out.end(),
               {link("Trees"), link("Climbers"), link("Shoots"), state.tools.get<PlacingTool>().rowChoice()});
  } else if (const auto* group = std::find_if(seedGroups.begin(), seedGroups.end(),
                                              [&page](const auto& one) { return one.second == page; });
             group != seedGroups.end()) {
    out = state.tools.get<PlacingTool>().seedChoices(group->first, false);
  } else if (page == "Edit") {
    if (state.workspace.selected() != nullptr) out = state.tools.choices(state.workspace);
    out.insert(out.begin(), tool(selectTool, "Select"));
  } else if (page == "Tend") {
    out = {tool(leadTool, "Lead"), tool(pruneTool, "Prune"),
           tool(whyTool, "Why?"),  link("Meadow"),
           link("Breed"),          link("Goal"),
           tool(tieTool, "Tie"),   tool(trainTool, "Train")};
  } else if (page == "Goal") {
    out = state.tools.get<GoalTool>().choices(state.workspace, goalTool);
    out.insert(out.begin(), tool(goalTool, "Draw"));
  } else if (page == "Breed") {
    out = ViewTool::all(state.workspace);
    out.insert(out.begin(), tool(breederTool, "Breeder"));
    if (!onSite) out.insert(out.begin(), {"by-eye", "By eye"});
    out.resize(std::min(out.size(), mostItems));
  } else if (page == "Meadow") {
    out = state.tools.get<MeadowTool>().workChoices(state.workspace, state.tools.inHand());
    if (out[0].command == sowTool.command) out[0] = link("Sow");
  } else if (page == "Sow") {
    out = state.tools.get<MeadowTool>().speciesChoices(state.workspace);
    out.resize(std::min(out.size(), mostItems));
  } else if (page == "Time") {
    out = {playback.playing() ? Choice{"pause", "Pause"} : Choice{"play", "Play"},
           {"fast", "Fast forward", playback.speed() > 1},
           {"step", "Step"},
           {"restart", "Restart"},
           {"rewind", "Rewind"}};
    if (state.workspace.hasHour())
      out.insert(out.end(), {{"sun-earlier", "Sun earlier"}, {"sun-later", "Sun later"}});
  } else if (page == "Panels") {
    out = {{"inspector", "Inspector", state.pane == StudioState::Pane::Inspector},
           {"measures", "Measure", state.pane == StudioState::Pane::Measures},
           state.guide.task() == Guide::Task::None ? Choice{"guide", "Guided start"}
                                                   : Choice{"skip", "End guide"}};
    out.push_back({"studies", "Studies", state.pane == StudioState::Pane::Studies});
    if (!state.workspace.shapes.read(networkReadout).empty())
      out.push_back({"network", "Network", state.pane == StudioState::Pane::Network});
    if (state.workspace.has(lsystemKind))
      out.push_back({"words", "Words", state.pane == StudioState::Pane::Words});
  } else if (page == "Go") {
    out = {{"teleport", "Teleport"}, {"right", "Turn right"}, {"life-size", "Life size"},
           {"larger", "Larger"},     {"smaller", "Smaller"},  {"tabletop", "Tabletop"},
           {"left", "Turn left"}};
  } else if (page == "Site") {
    out = {{"place", "Move it"},    {"sheet", "Sheet"},         {"true-size", "1:1"},
           {"larger", "Larger"},    {"smaller", "Smaller"},     {"left", "Turn left"},
           {"right", "Turn right"}, {"survey", "Use this site"}};
  } else if (page == "Look") {
    out = state.tools.get<LookTool>().choicesInHeadset(state.workspace, state.tools.inHand());
  } else if (page == "More") {
    out = {{"swap", "Swap hands"}, {"leave", onSite ? "Leave AR" : "Leave VR"}, link("Look")};
    if (state.workspace.canUpgrade()) out.push_back({"upgrade", "Upgrade"});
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
