#include "studio/panels/words.hpp"

#include <fmt/core.h>
#include <imgui.h>

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "models/lsystem/excerpt.hpp"
#include "models/lsystem/tables.hpp"
#include "studio/panels/fields.hpp"

namespace pleach {

void showWords(Workspace& workspace) {
  std::optional<size_t> shown;
  const std::vector<size_t> systems = workspace.blocks().indicesOf(lsystemKind);
  for (const size_t i : systems) {
    if (!shown || workspace.selection.has(workspace.blocks()[i]->name)) shown = i;
  }
  if (!shown) return ImGui::TextWrapped("There is no L-system at this step.");
  for (const size_t i : systems.size() > 1 ? systems : std::vector<size_t>()) {
    if (pill(workspace.blocks()[i]->name, i == shown, i == systems[0]))
      workspace.selection.only(workspace.blocks()[i]->name);
  }
  for (const Excerpt& word : workspace.shapes.read(wordsReadout)) {
    if (word.owner != shown) continue;
    const std::string name = word.generation == 0 ? "Axiom" : fmt::format("Generation {}", word.generation);
    if (pill(name, word.step == workspace.playback.now(), true)) workspace.playback.seek(word.step);
    ImGui::SameLine();
    ImGui::TextDisabled("%u module%s", word.modules, word.modules == 1 ? "" : "s");
    ImGui::TextWrapped("%s", word.text.data());
    ImGui::Spacing();
  }
}

}  // namespace pleach
