// XR, for the page's module. web/studio.ts has its types.
#include <emscripten/bind.h>

#include "wasm/page.hpp"
#include "wasm/xr.hpp"

namespace pleach::wasm {
namespace {

val arrayOf(Vec3 point) { return val::array(std::vector{point.x, point.y, point.z}); }

val buttonValue(const std::string& label, Vec3 at) {
  val button = val::object();
  button.set("label", label);
  button.set("at", arrayOf(at));
  return button;
}

class Stay {
 public:
  Stay(Page& page, bool leftHanded) : page_(page) {
    page.studio.enterXr();
    immersion().leftHanded = leftHanded;
  }
  ~Stay() { page_.studio.leaveXr(); }
  Stay(const Stay&) = delete;
  Stay& operator=(const Stay&) = delete;

  void frame(float seconds, const val& input) { page_.draw(page_.studio.frame(seconds, readXrInput(input))); }
  float effort() const { return page_.studio.effort(); }
  Immersion& immersion() const { return *page_.studio.immersion(); }

  val describe() const {
    const Cockpit& cockpit = immersion().cockpit;
    const Boards& boards = cockpit.boards;
    val buttons = val::array();
    if (cockpit.menu.isOpen() && boards.menu.pose) {
      const std::vector<Choice> items = cockpit.menu.items(page_.workshop());
      const size_t top = cockpit.menu.top(items.size());
      for (size_t i = 0; i < items.size(); ++i) {
        const Vec3 at = boards.menu.pointAt(wheelPixelOf(boards.menu, i, items.size(), 0));
        buttons.call<void>("push", buttonValue(items[(top + i) % items.size()].label, at));
      }
    }
    if (boards.dock.pose) buttons.call<void>("push", buttonValue("Menu", boards.dock.pointAt({40, 26})));
    const Mat4 matrix = immersion().rig.designToRoom();
    val out = val::object();
    out.set("designToRoom", val::array(&matrix[0].x, &matrix[0].x + 16));
    out.set("notice", cockpit.notice().empty() ? page_.workshop().guide.advice() : cockpit.notice());
    out.set("buttons", buttons);
    if (boards.pane.pose) {
      out.set("pane", val::array(std::vector{arrayOf(boards.pane.pointAt({0, 0})),
                                             arrayOf(boards.pane.pointAt({1, 0})),
                                             arrayOf(boards.pane.pointAt({0, 1}))}));
    }
    return out;
  }

 private:
  Page& page_;
};

}  // namespace

EMSCRIPTEN_BINDINGS(immersion) {
  using Text = const std::string&;
  emscripten::class_<Stay>("Immersion")
      .constructor<Page&, bool>()
      .function("frame", &Stay::frame)
      .function("effort", &Stay::effort)
      .function("describe", &Stay::describe)
      .function(
          "addToGallery",
          +[](Stay& s, Text section, Text title) {
            s.immersion().cockpit.menu.gallery.push_back({section, title});
          })
      .function(
          "takeRequest", +[](Stay& s) { return std::exchange(s.immersion().request, ""); })
      .function(
          "say", +[](Stay& s, Text message) { s.immersion().cockpit.say(message); })
      .function(
          "setStandingNotice",
          +[](Stay& s, Text message) { s.immersion().cockpit.setStandingNotice(message); })
      .function(
          "recentre", +[](Stay& s) { s.immersion().cockpit.recentre(); })
      .function(
          "leftHanded", +[](Stay& s) { return s.immersion().leftHanded; });
}

}  // namespace pleach::wasm
