#include "studio/workshop.hpp"

#include <imgui.h>

#include "studio/panels/gui.hpp"
#include "studio/panels/measures.hpp"
#include "studio/panels/network.hpp"
#include "studio/panels/why.hpp"
#include "studio/panels/words.hpp"
#include "studio/scenery/scenery.hpp"

namespace pleach {
namespace {

// In the order of Workshop::Pane.
constexpr std::array<std::string_view, 6> paneCommands{"", "inspector", "measures", "", "words", "network"};
constexpr std::array paneTitles{"", "", "Measure", "Why?", "Words", "Network"};

}  // namespace

void Workshop::open(const Link& link) {
  tools.release(bench, false);
  bench.document.open(link.text);
  const Design& design = *bench.document.design();
  bench.playback.begin(design, link.step);
  bench.selection.clear();
  bench.refresh();
  inspector_.look(design.blocks.empty() ? "" : design.blocks[0].name, design);
  nursery.run("close");
  guide.end(tools);
  tools.run("select", bench);
  if (pane == Pane::Why) pane = Pane::None;
  probe_.reset();
}

bool Workshop::run(std::string_view command) {
  bench.refresh();
  if (nursery.run(command) || bench.playback.run(command)) return true;
  if (command == "undo" || command == "redo") {
    tools.release(bench, false);
    command == "undo" ? bench.document.undo() : bench.document.redo();
  } else if (command == "steer" || command == "schedule") {
    job = command;
  } else if (const auto* named = std::find(paneCommands.begin(), paneCommands.end(), command);
             named != paneCommands.end() && !command.empty()) {
    const auto wanted = static_cast<Pane>(named - paneCommands.begin());
    pane = pane == wanted ? Pane::None : wanted;
  } else if (command == "escape") {
    tools.release(bench, true);
    if (tools.tool() == "select") bench.selection.clear();
    if (pane == Pane::Why) pane = Pane::None;
    tools.run("select", bench);
  } else if (command == "by-eye") {
    bench.playback.pause();
    pane = Pane::None;
    nursery.open(bench.document.text());
  } else if (command == "bare") {
    pane = Pane::None;
    bench.selection.clear();
  } else if (command == "skip") {
    guide.end(tools);
  } else {
    return tools.run(command, bench);
  }
  return true;
}

void Workshop::tap(const Pointer& pointer) {
  const auto probe = tools.tap(bench, pointer);
  if (!probe) return;
  probe_ = probe;
  ++questionNumber_;
}

// Once a tip or agent is found, the question follows it; when it is gone, its nearest kin.
void Workshop::answer(uint32_t number, std::span<const uint8_t> explanation) {
  if (number != questionNumber_ || !probe_ || explanation.empty()) return;
  const bool fresh = probe_->strand == Probe::noStrand;
  if (!fresh && pane != Pane::Why) return probe_.reset();
  why_ = explanationFromBytes(explanation);
  if (why_.strand != Probe::noStrand) {
    probe_ = Probe{why_.strand, {why_.position, Vec3(0)}};
    if (fresh) bench.selection.clear();
    pane = Pane::Why;
  } else if (fresh) {
    pane = tools.tool() == "why" ? Pane::Why : pane == Pane::Why ? Pane::None : pane;
    probe_.reset();
  }
}

void Workshop::showPane(Vec2 corner, Vec2 size) {
  ImGui::SetNextWindowPos({corner.x, corner.y});
  ImGui::SetNextWindowSize({size.x, size.y});
  if (ImGui::Begin("Pane", nullptr, ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove)) fillPane();
  ImGui::End();
}

void Workshop::fillPane() {
  if (pane == Pane::Inspector) return inspector_.show(bench);
  ImGui::AlignTextToFramePadding();
  ImGui::TextUnformatted(paneTitles[static_cast<size_t>(pane)]);
  ImGui::SameLine(ImGui::GetWindowContentRegionMax().x - ImGui::CalcTextSize("Close").x -
                  2 * ImGui::GetStyle().FramePadding.x);
  const bool closed = ImGui::Button("Close");
  ImGui::BeginChild("pane", {}, ImGuiChildFlags_None, ImGuiWindowFlags_NavFlattened);
  if (pane == Pane::Why && showWhy(why_)) nursery.taken = why_.design;
  if (pane == Pane::Words) showWords(bench);
  if (pane == Pane::Network) showNetwork(bench);
  if (pane == Pane::Measures && showMeasures(bench, colouring_)) wantsCsv = true;
  Gui::scrollByDragging();
  ImGui::EndChild();
  if (closed) pane = Pane::None;
}

// Time stands still during a drag, so that it leaves one line in the timeline and not hundreds.
void Workshop::advance(float seconds) {
  bench.refresh();
  if (!tools.gizmo.dragging() && !tools.brush.painting() && !bench.holding &&
      !(pane == Pane::Inspector && inspector_.holdsTime()))
    bench.playback.tick(seconds);
  bench.refresh();
  guide.update(bench, tools);
}

Scene Workshop::scene(Vec3 eye, float handleAngle) {
  Scene scene;
  addScenery(scene, bench);
  if (pane == Pane::Measures && colouring_ != Colouring::By::Nature) {
    scene.colouring = {colouring_, std::max(bench.playback.length(), 1U)};
    scene.daylight = 1;
  }
  tools.gizmo.watchFrom(eye, handleAngle);
  tools.draw(bench, scene.overlay);
  guide.draw(bench, scene.overlay);
  if (pane == Pane::Why && why_.strand != Probe::noStrand) {
    addExplanation(scene.overlay, why_, 1.1F * handleAngle * glm::distance(eye, why_.position));
  }
  return scene;
}

}  // namespace pleach
