// The module that edits and draws, for the page. web/studio.ts has its types.
#include "studio/studio.hpp"

#include <emscripten/bind.h>
#include <emscripten/html5.h>

#include "design/completion.hpp"
#include "render/gl/panel_pass.hpp"
#include "render/gl/renderer.hpp"
#include "wasm/values.hpp"

namespace pleach::wasm {
namespace {

struct Graphics {
  gl::Renderer renderer;
  gl::PanelPass panels;
};

class Page {
 public:
  explicit Page(const val& font) : studio_(fromTypedArray<uint8_t>(font)) {}

  // Returns false where there is no WebGL2.
  bool attach(const std::string& canvasSelector) {
    EmscriptenWebGLContextAttributes attributes;
    emscripten_webgl_init_context_attributes(&attributes);
    attributes.majorVersion = 2;
    attributes.enableExtensionsByDefault = EM_FALSE;
    const auto context = emscripten_webgl_create_context(canvasSelector.c_str(), &attributes);
    if (context <= 0) return false;
    emscripten_webgl_make_context_current(context);
    restoreGraphics();
    return true;
  }
  void loseGraphics() { graphics_.reset(); }
  void restoreGraphics() { graphics_.emplace(); }

  // Returns whether another frame is due.
  bool frame(float seconds, float width, float height, float pixelRatio) {
    const Studio::Frame frame = studio_.frame(seconds, {{width, height}, pixelRatio});
    if (!graphics_) return false;
    graphics_->renderer.draw(frame.scene, studio_.shapes);
    graphics_->panels.draw(frame.panels);
    return frame.moving || graphics_->renderer.unfinished();
  }

  void open(const val& link) {
    Link opened{link["text"].as<std::string>()};
    if (link["step"].isNumber()) opened.step = link["step"].as<uint32_t>();
    if (link["view"].isArray()) {
      opened.view.emplace();
      for (size_t i = 0; i < opened.view->size(); ++i) (*opened.view)[i] = link["view"][i].as<float>();
    }
    studio_.open(std::move(opened));
  }

  void receive(const val& patch, uint32_t step, bool stopped, bool stale) {
    studio_.receive(fromTypedArray<uint8_t>(patch), step, stopped, stale);
  }

  val status() const {
    val out = val::object();
    out.set("revision", studio_.document.revision());
    out.set("goodRevision", studio_.document.goodRevision());
    out.set("canUndo", studio_.document.canUndo());
    out.set("canRedo", studio_.document.canRedo());
    out.set("target", studio_.playback.target());
    out.set("now", studio_.playback.now());
    out.set("length", studio_.playback.length());
    out.set("playing", studio_.playback.playing());
    out.set("speed", studio_.playback.speed());
    return out;
  }

  val eventSteps() const {
    std::vector<uint32_t> steps;
    for (const Event& event : studio_.document.design()->events) {
      if (steps.empty() || steps.back() != event.step) steps.push_back(event.step);
    }
    return typedArray(steps);
  }

  void pointer(int phase, int id, float x, float y, bool touch, bool secondary) {
    studio_.handle({static_cast<Phase>(phase), id, {x, y}, touch, secondary});
  }

  Studio& studio() { return studio_; }

 private:
  Studio studio_;
  std::optional<Graphics> graphics_;
};

val completions(const std::string& before, const std::string& after) {
  val list = val::array();
  for (const Completion& completion : complete(before, after)) {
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
  emscripten::function("readLink", &readLinkValue);
  emscripten::function("decodeText", &decodeTextValue);
  emscripten::function("complete", &completions);
  emscripten::class_<Page>("Studio")
      .constructor<const val&>()
      .function("attach", &Page::attach)
      .function("loseGraphics", &Page::loseGraphics)
      .function("restoreGraphics", &Page::restoreGraphics)
      .function("frame", &Page::frame)
      .function("open", &Page::open)
      .function("receive", &Page::receive)
      .function("status", &Page::status)
      .function("eventSteps", &Page::eventSteps)
      .function("pointer", &Page::pointer)
      .function(
          "wheel",
          +[](Page& p, float x, float y, float pixels) {
            p.studio().wheel({x, y}, pixels);
          })
      .function(
          "key", +[](Page& p, Text key, bool down, bool control,
                     bool shift) { return p.studio().key(key, down, control, shift); })
      .function(
          "link", +[](Page& p, Text base) { return writeLink(p.studio().link(), base); })
      .function(
          "text", +[](Page& p) { return p.studio().document.text(); })
      .function(
          "goodText", +[](Page& p) { return p.studio().document.goodText(); })
      .function(
          "title", +[](Page& p) { return p.studio().document.design()->title(); })
      .function(
          "diagnostics", +[](Page& p) { return toValue(p.studio().document.diagnostics()); })
      .function(
          "type", +[](Page& p, Text text) { p.studio().document.change(text, "typing"); })
      .function(
          "endGesture", +[](Page& p) { p.studio().document.endGesture(); })
      .function(
          "undo", +[](Page& p) { p.studio().document.undo(); })
      .function(
          "redo", +[](Page& p) { p.studio().document.redo(); })
      .function(
          "play", +[](Page& p) { p.studio().playback.play(); })
      .function(
          "pause", +[](Page& p) { p.studio().playback.pause(); })
      .function(
          "seek", +[](Page& p, uint32_t step) { p.studio().playback.seek(step); })
      .function(
          "setSpeed", +[](Page& p, double speed) { p.studio().playback.setSpeed(speed); })
      .function(
          "frameGrowth", +[](Page& p) { p.studio().camera.follow(); })
      .function(
          "showInspector", +[](Page& p, bool open) { p.studio().inspectorOpen = open; })
      .function(
          "reduceMotion", +[](Page& p, bool reduce) { p.studio().reducedMotion = reduce; });
}

}  // namespace pleach::wasm
