// Editing and drawing, for the page. web/bindings/studio.ts has its types.
#include <emscripten/bind.h>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "language/completion.hpp"
#include "language/slips.hpp"
#include "models/braid/tables.hpp"
#include "models/lsystem/tables.hpp"
#include "models/meadow/tables.hpp"
#include "models/plant/tables.hpp"
#include "scene/tables.hpp"
#include "studio/panels/measures.hpp"
#include "studio/tools/goal_tool.hpp"
#include "studio/tools/meadow_tool.hpp"
#include "wasm/page.hpp"
#include "world/schema.hpp"

namespace pleach::wasm {
namespace {

bool frame(Page& page, float seconds, float width, float height, float pixelRatio) {
  return page.draw(page.studio.frame(seconds, Screen{{width, height}, pixelRatio}));
}

void openLink(Page& page, const val& link) {
  Link opened{link["text"].as<std::string>()};
  if (link["step"].isNumber()) opened.step = link["step"].as<uint32_t>();
  if (link["view"].isArray()) {
    opened.view.emplace();
    for (size_t i = 0; i < opened.view->size(); ++i) (*opened.view)[i] = link["view"][i].as<float>();
  }
  page.studio.open(opened);
}

void receive(Page& page, const val& patch, uint32_t step, bool stopped, bool stale) {
  page.studio.receive(fromTypedArray<uint8_t>(patch), step, stopped, stale);
}

val status(Page& page) {
  const StudioState& state = page.studio.state;
  const Workspace& workspace = state.workspace;
  val out = val::object();
  out.set("revision", workspace.document.revision());
  out.set("goodRevision", workspace.document.goodRevision());
  out.set("canUndo", workspace.document.canUndo());
  out.set("canRedo", workspace.document.canRedo());
  out.set("canUpgrade", workspace.canUpgrade());
  out.set("target", workspace.playback.target());
  out.set("now", workspace.playback.now());
  out.set("length", workspace.playback.length());
  out.set("playing", workspace.playback.playing());
  out.set("speed", workspace.playback.speed());
  out.set("question", state.questionNumber());
  out.set("pane", static_cast<int>(state.pane));
  return out;
}

val eventSteps(Page& page) {
  const Workspace& workspace = page.studio.state.workspace;
  std::vector<uint32_t> steps;
  for (const Event& event : workspace.document.design()->events) {
    if (steps.empty() || steps.back() != event.step) steps.push_back(event.step);
  }
  return typedArray(steps);
}

void pointer(Page& page, int phase, int id, float x, float y, bool touch, bool secondary) {
  page.studio.handle({static_cast<Phase>(phase), id, {x, y}, touch, secondary});
}

val toolState(Page& page) {
  const StudioState& state = page.studio.state;
  val choices = val::array();
  for (const Choice& choice : state.tools.choices(state.workspace)) {
    val item = val::object();
    item.set("command", choice.command);
    item.set("label", choice.label);
    item.set("active", choice.active);
    item.set("startsRow", choice.startsRow);
    choices.call<void>("push", item);
  }
  val out = val::object();
  out.set("tool", std::string(state.tools.inHand().command));
  out.set("hint", std::string(state.tools.inHand().hint));
  out.set("selection", state.workspace.selected() != nullptr ? state.workspace.selection : "");
  out.set("choices", choices);
  out.set("hasWords", state.workspace.has(lsystemKind));
  out.set("complaint", state.workspace.complaint);
  out.set("guideHeading", state.guide.heading());
  out.set("guideAdvice", state.guide.advice());
  out.set("guideDone", state.guide.task() == Guide::Task::Done);
  return out;
}

// Empty unless the person has just asked for it.
std::string takeCsv(Page& page) {
  return std::exchange(page.studio.state.wantsCsv, false) ? measuresAsCsv(page.workspace()) : "";
}

bool hasGarden(Page& page) {
  return page.workspace().has(plantKind) || page.workspace().has(braidKind) ||
         page.workspace().has(lampKind) || page.workspace().has(meadowKind);
}

val pixelOf(Page& page, float x, float y, float z) {
  const Vec2 pixel = page.studio.pixelOf({x, y, z});
  return val::array(std::vector{pixel.x, pixel.y});
}

val completions(const std::string& before, const std::string& after) {
  val list = val::array();
  for (const Completion& completion : complete(schema(), before, after)) {
    val item = val::object();
    item.set("label", completion.label);
    item.set("detail", completion.detail);
    item.set("help", completion.help);
    list.call<void>("push", item);
  }
  return list;
}

}  // namespace

EMSCRIPTEN_BINDINGS(studio) {
  using Text = const std::string&;
  emscripten::function("complete", &completions);
  emscripten::function(
      "isSound", +[](Text text) { return parse(text).design != nullptr; });
  emscripten::function(
      "guideLink", +[] { return writeLink(Guide::garden(), ""); });
  emscripten::class_<Page>("Studio")
      .constructor<const val&>()
      .function("attach", &Page::attach)
      .function("loseGraphics", &Page::loseGraphics)
      .function("restoreGraphics", &Page::restoreGraphics)
      .function("frame", &frame)
      .function("open", &openLink)
      .function("receive", &receive)
      .function("status", &status)
      .function("eventSteps", &eventSteps)
      .function("pointer", &pointer)
      .function("toolState", &toolState)
      .function("takeCsv", &takeCsv)
      .function(
          "takeJob", +[](Page& p) { return std::exchange(p.state().job, ""); })
      .function(
          "setGhost",
          +[](Page& p, const val& points) {
            const std::vector<float> numbers = fromTypedArray<float>(points);
            std::vector<Vec3>& ghost = p.state().tools.get<GoalTool>().pen.ghost = {};
            for (size_t i = 0; i + 2 < numbers.size(); i += 3)
              ghost.emplace_back(numbers[i], numbers[i + 1], numbers[i + 2]);
          })
      .function(
          "takeDesign", +[](Page& p) { return std::exchange(p.state().breeding.taken, ""); })
      .function(
          "propose", +[](Page& p, Text text) { p.workspace().document.change(text, "proposal"); })
      .function(
          "paintImage",
          +[](Page& p, uint32_t width, const val& lightness) {
            MeadowTool& meadow = p.state().tools.get<MeadowTool>();
            p.workspace().refresh();
            meadow.brush.applyImage(p.workspace(), meadow.brushOf(p.state().tools.inHand()), width,
                                    fromTypedArray<uint8_t>(lightness));
            p.workspace().document.endGesture();
          })
      .function(
          "setAside", +[](Page& p) { p.studio.setAside(); })
      .function(
          "takeBack", +[](Page& p) { p.studio.takeBack(); })
      .function(
          "effort", +[](Page& p) { return p.studio.effort(); })
      .function("hasGarden", &hasGarden)
      .function("pixelOf", &pixelOf)
      .function(
          "run", +[](Page& p, Text command) { p.state().run(command); })
      .function(
          "beginGuide", +[](Page& p) { p.state().guide.begin(p.workspace(), p.state().tools); })
      .function(
          "question", +[](Page& p) { return typedArray(p.state().question()); })
      .function(
          "answer", +[](Page& p, uint32_t number,
                        const val& bytes) { p.state().answer(number, fromTypedArray<uint8_t>(bytes)); })
      .function(
          "wheel",
          +[](Page& p, float x, float y, float pixels) {
            p.studio.wheel({x, y}, pixels);
          })
      .function(
          "key", +[](Page& p, Text key, bool down, bool control,
                     bool shift) { return p.studio.key(key, down, control, shift); })
      .function(
          "link", +[](Page& p, Text base) { return writeLink(p.studio.link(), base); })
      .function(
          "text", +[](Page& p) { return p.workspace().document.text(); })
      .function(
          "goodText", +[](Page& p) { return p.workspace().document.goodText(); })
      .function(
          "title", +[](Page& p) { return p.workspace().document.design()->title(); })
      .function(
          "advice", +[](Page& p) { return std::string(adviceOnDesign(*p.workspace().document.design())); })
      .function(
          "diagnostics", +[](Page& p) { return toValue(p.workspace().document.diagnostics()); })
      .function(
          "type", +[](Page& p, Text text) { p.workspace().document.change(text, "typing"); })
      .function(
          "endGesture", +[](Page& p) { p.workspace().document.endGesture(); })
      .function(
          "seek", +[](Page& p, uint32_t step) { p.workspace().playback.seek(step); })
      .function(
          "setSpeed", +[](Page& p, double speed) { p.workspace().playback.setSpeed(speed); })
      .function(
          "frameGrowth", +[](Page& p) { p.studio.camera.follow(); })
      .function(
          "reduceMotion", +[](Page& p, bool reduce) { p.studio.reducedMotion = reduce; });
}

}  // namespace pleach::wasm
