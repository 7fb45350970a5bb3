#include "studio/panels/measures.hpp"

#include <fmt/core.h>
#include <imgui.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "models/meadow/census.hpp"
#include "models/meadow/tables.hpp"
#include "studio/panels/fields.hpp"
#include "studio/scenery/scenery.hpp"

namespace pleach {
namespace {

constexpr size_t mostLines = 6;
constexpr uint32_t mostPoints = 300;

using Lines = std::map<uint32_t, std::vector<const Sample*>>;  // By owner.

// The shapes may still be those of an earlier text.
std::string nameOf(uint32_t owner, const Workspace& workspace) {
  const std::vector<Block>& blocks = workspace.blocks().design().blocks;
  return owner < blocks.size() ? blocks[owner].name : "";
}

// The selected plant or swarm alone, or else the first few.
Lines linesOf(const Workspace& workspace) {
  const std::vector<Sample>& history = workspace.shapes.history.items;
  const Block* selected = workspace.selected();
  const auto only = selected != nullptr && selected->kind->grows && !selected->is(meadowKind)
                        ? workspace.blocks().find(selected->name)
                        : std::nullopt;
  const uint32_t gap = workspace.playback.length() / mostPoints + 1;
  Lines lines;
  for (const Sample& sample : history) {
    if (only ? sample.owner != *only : lines.size() == mostLines && lines.count(sample.owner) == 0) continue;
    std::vector<const Sample*>& line = lines[sample.owner];
    if (line.size() > 1 && line.back()->step < line[line.size() - 2]->step + gap) line.pop_back();
    line.push_back(&sample);
  }
  return lines;
}

void plot(const char* title, const char* unitName, float Sample::*field, const Lines& lines, uint32_t steps,
          bool logarithmic = false) {
  float top = 1e-9F;
  for (const auto& [owner, line] : lines) {
    for (const Sample* sample : line) top = std::max(top, sample->*field);
  }
  ImGui::TextUnformatted(title);
  ImGui::SameLine();
  if (logarithmic) ImGui::TextDisabled("0 to %.0f %s", std::pow(10.0, top) - 1, unitName);
  if (!logarithmic) ImGui::TextDisabled("0 to %.3g %s", top > 1e-9F ? static_cast<double>(top) : 0, unitName);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 size(ImGui::GetContentRegionAvail().x, (logarithmic ? 7 : 4.2F) * ImGui::GetFontSize());
  ImGui::Dummy(size);
  ImDrawList& pen = *ImGui::GetWindowDrawList();
  pen.AddRectFilled(corner, {corner.x + size.x, corner.y + size.y}, ImGui::GetColorU32(ImGuiCol_FrameBg), 6);
  size_t index = 0;
  for (const auto& [owner, line] : lines) {
    for (const Sample* sample : line) {
      pen.PathLineTo(
          {corner.x + 4 + (size.x - 8) * static_cast<float>(sample->step) / static_cast<float>(steps),
           corner.y + size.y - 4 - (size.y - 8) * (sample->*field / top)});
    }
    pen.PathStroke(colorOfUrge(index++), ImDrawFlags_None, 1.6F);
  }
}

std::vector<Headcount> censusOf(const CoverMirror& cover, const Workspace& workspace) {
  std::vector<Headcount> census = workspace.shapes.read(censusReadout);
  std::erase_if(census, [&cover](const Headcount& count) { return count.owner != cover.ground.owner; });
  return census;
}

// On a scale of powers of ten, since grass outnumbers all else.
void showPopulations(const CoverMirror& cover, const Workspace& workspace) {
  const uint32_t steps = std::max(workspace.playback.length(), 1U);
  const std::vector<Headcount> census = censusOf(cover, workspace);
  std::vector<Sample> samples;
  samples.reserve(census.size());
  std::map<uint32_t, uint32_t> latest;
  Lines lines;
  for (const Headcount& count : census) {
    latest[count.species] = count.plants;
    std::vector<const Sample*>& line = lines[count.species];
    if (line.size() > 1 && line.back()->step <= line[line.size() - 2]->step + steps / mostPoints)
      line.pop_back();
    line.push_back(&samples.emplace_back(
        Sample{count.step, count.species, std::log10(static_cast<float>(count.plants) + 1)}));
  }
  ImGui::SeparatorText(
      fmt::format("{}, day {}", nameOf(cover.ground.owner, workspace), cover.ground.now / 2).c_str());
  plot("Plants", "on a log scale", &Sample::height, lines, steps, true);
  size_t index = 0;
  for (const auto& [species, plants] : latest) {
    if (index % 2 != 0) ImGui::SameLine(ImGui::GetWindowWidth() / 2);
    ImGui::TextColored(ImGui::ColorConvertU32ToFloat4(colorOfUrge(index++)), "%s %u",
                       cover.forms.items[species].name.data(), plants);
  }
}

void legend(const std::string& low, const std::string& high) {
  constexpr int bands = 16;
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const float width = ImGui::GetContentRegionAvail().x;
  for (int band = 0; band < bands; ++band) {
    const float from = static_cast<float>(band) / bands;
    const float to = static_cast<float>(band + 1) / bands;
    ImGui::GetWindowDrawList()->AddRectFilledMultiColor(
        {corner.x + width * from, corner.y}, {corner.x + width * to, corner.y + 8}, Colouring::ramp(from),
        Colouring::ramp(to), Colouring::ramp(to), Colouring::ramp(from));
  }
  ImGui::Dummy({width, 8});
  ImGui::TextDisabled("%s", low.c_str());
  ImGui::SameLine(width - ImGui::CalcTextSize(high.c_str()).x);
  ImGui::TextDisabled("%s", high.c_str());
}

}  // namespace

bool showMeasures(const Workspace& workspace, Colouring::By& colouring) {
  using By = Colouring::By;
  const uint32_t steps = std::max(workspace.playback.length(), 1U);
  for (const CoverMirror& cover : workspace.shapes.covers) showPopulations(cover, workspace);
  if (!workspace.shapes.covers.empty() && workspace.shapes.history.items.empty())
    return ImGui::Button("Download CSV");
  for (const auto& [by, label] : {std::pair{By::Nature, "Natural"},
                                  {By::Age, "Age"},
                                  {By::Lignification, "Lignification"},
                                  {By::Light, "Light"}}) {
    if (pill(label, by == colouring, by == By::Nature)) colouring = by;
  }
  if (colouring == By::Age) legend("grown at step 0", fmt::format("at step {}", steps));
  if (colouring == By::Lignification) legend("rigid", "soft");
  if (colouring == By::Light) legend("grown in the dark", "under a full lamp");
  ImGui::SeparatorText(fmt::format("Steps 0 to {}", steps).c_str());
  const Lines lines = linesOf(workspace);
  size_t index = 0;
  for (const auto& [owner, line] : lines) {
    if (index % 3 != 0) ImGui::SameLine(0, 14);
    ImGui::TextColored(ImGui::ColorConvertU32ToFloat4(colorOfUrge(index++)), "%s",
                       nameOf(owner, workspace).c_str());
  }
  plot("Height", "m", &Sample::height, lines, steps);
  plot("Mass of wood", "kg", &Sample::mass, lines, steps);
  plot("Light on the tips", "lamps", &Sample::light, lines, steps);
  return ImGui::Button("Download CSV");
}

// A name holds no comma or quote and starts with a letter, so it is plain text to a spreadsheet too.
std::string measuresAsCsv(const Workspace& workspace) {
  const bool counts = !workspace.shapes.covers.empty();
  std::string csv = fmt::format("step,name,height_m,mass_kg,light{}\r\n", counts ? ",species,plants" : "");
  for (const CoverMirror& cover : workspace.shapes.covers) {
    for (const Headcount& c : censusOf(cover, workspace))
      csv += fmt::format("{},{},,,,{},{}\r\n", c.step, nameOf(cover.ground.owner, workspace),
                         cover.forms.items[c.species].name.data(), c.plants);
  }
  for (const Sample& s : workspace.shapes.history.items) {
    csv += fmt::format("{},{},{:.6g},{:.6g},{:.4g}{}\r\n", s.step, nameOf(s.owner, workspace), s.height,
                       s.mass, s.light, counts ? ",," : "");
  }
  return csv;
}

}  // namespace pleach
