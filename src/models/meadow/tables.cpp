#include "models/meadow/tables.hpp"

#include <array>
#include <cstddef>
#include <utility>

#include "base/limits.hpp"
#include "language/design.hpp"

namespace pleach {

namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 13> speciesPresets{{
    {"grass", ""},
    {"tuft",
     R"(radius 0.04; height 0.24; mature 40; life 400; seeds 40; density 10; color "#6c9a3a"; flower-color "#b9a867")"},
    {"sedge",
     R"(radius 0.03; height 0.45; mature 40; life 300; seeds 40; density 6; thirst 0.3; color "#4f8a52"; flower-color "#6b4a2e")"},
    {"daisy",
     R"(radius 0.03; height 0.2; mature 22; life 200; seeds 40; density 25; flower-color "#fbfaf2")"},
    {"wheat",
     R"(radius 0.025; height 0.9; mature 18; life 110; seeds 30; density 6; thirst 0.25; tender 0.8; color "#86a544"; flower-color "#d9b45a")"},
    {"bluebell",
     R"(radius 0.018; height 0.26; mature 25; life 180; seeds 25; density 90; light 0.15; color "#3f7d3c"; flower-color "#5c5fd0")"},
    {"gilia",
     R"(radius 0.028; height 0.42; mature 25; life 160; seeds 40; density 12; flower-color "#c07ad6")"},
    {"tulip",
     R"(radius 0.06; height 0.45; mature 16; life 400; seeds 6; density 20; thirst 0.25; tender 1; color "#5a9460"; flower-color "#f4c20d")"},
    {"corn",
     R"(radius 0.14; height 2; mature 45; life 150; seeds 10; scatter 0.8; density 4; thirst 0.35; tender 1; color "#4f8f34"; flower-color "#d8bd68")"},
    {"bush",
     R"(radius 0.4; height 1.2; mature 500; life 5000; seeds 200; scatter 3; density 0.05; color "#44772f"; flower-color "#f0e4ec")"},
    {"tree",
     R"(radius 0.8; height 6; mature 3000; life 25000; seeds 400; scatter 9; density 0.02; thirst 0.05; color "#4f7f2d")"},
    {"birch",
     R"(radius 0.6; height 6.5; mature 2000; life 15000; seeds 400; scatter 12; density 0.02; thirst 0.05; color "#7ba63f")"},
    {"pine",
     R"(radius 0.7; height 7; mature 3500; life 28000; seeds 400; scatter 9; density 0.02; thirst 0; color "#2c5a3a")"},
}};

}  // namespace

std::vector<std::string_view> SpeciesKind::presetNames() {
  std::vector<std::string_view> names;
  names.reserve(speciesPresets.size());
  for (const auto& [name, body] : speciesPresets) names.push_back(name);
  return names;
}

SpeciesKind::SpeciesKind()
    : Kind("species",
           "A kind of meadow plant. Each preset is a species already, and a block of its name changes it.") {
  roles = {.preset = preset};
  for (const auto& [name, body] : speciesPresets) presets.push_back(body);
  for (Property& property : properties) property.fixedAtStart = true;
  presetsAreBlocks = true;
  mostBlocks = limits::species;
  timelessAdvice = "define it outside the timeline";
}
const SpeciesKind speciesKind;

MeadowKind::MeadowKind()
    : Kind(
          "meadow",
          "Level ground on which plants seed, compete and die. Without the calendar, a step is half a day.") {
  roles = {.place = at, .size = size};
  roles.stoppedBy = stoppedBy.byNumber();
  roles.shadedBy = shadedBy.byNumber();
  verbs = {&sowLater};
  grows = hasDaylight = true;
  mostBlocks = limits::meadows;
}
const MeadowKind meadowKind;

TaskKind::TaskKind() : Kind("task", "Work for gardeners. Where it takes species, `all` is every one.") {}
const TaskKind taskKind;

GardenerKind::GardenerKind()
    : Kind("gardener",
           "Agents that visit a meadow and do tasks. The meadow's time stands still while they work.") {
  verbs = {&call};
}
const GardenerKind gardenerKind;

void GardenerKind::check(Design& design, std::span<const Span> names, Diagnostics& diagnostics) const {
  if (!design.indicesOf(meadowKind).empty()) return;
  for (const size_t i : design.indicesOf(*this))
    diagnostics.add(names[i], "this gardener has no meadow", "add one: `meadow field { }`");
}

}  // namespace pleach
