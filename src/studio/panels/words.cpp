#include "studio/panels/words.hpp"

#include <fmt/core.h>
#include <imgui.h>

#include "studio/panels/fields.hpp"

namespace pleach {

void showWords(Workbench& bench) {
  std::optional<size_t> shown;
  std::vector<size_t> systems;
  for (size_t i = 0; i < bench.cast().size(); ++i) {
    if (bench.cast()[i] == nullptr || bench.cast()[i]->kind != Kind::LSystem) continue;
    systems.push_back(i);
    if (!shown || bench.cast()[i]->name == bench.selection) shown = i;
  }
  if (!shown) return ImGui::TextWrapped("There is no L-system at this step.");
  for (const size_t i : systems.size() > 1 ? systems : std::vector<size_t>()) {
    if (pill(bench.cast()[i]->name, i == shown, i == systems[0])) bench.selection = bench.cast()[i]->name;
  }
  for (const Excerpt& word : bench.shapes.words.items) {
    if (word.owner != shown) continue;
    const std::string name = word.generation == 0 ? "Axiom" : fmt::format("Generation {}", word.generation);
    if (pill(name, word.step == bench.playback.now(), true)) bench.playback.seek(word.step);
    ImGui::SameLine();
    ImGui::TextDisabled("%u module%s", word.modules, word.modules == 1 ? "" : "s");
    ImGui::TextWrapped("%s", word.text.data());
    ImGui::Spacing();
  }
}

}  // namespace pleach
