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
  Stay(Page& page, int mode, bool leftHanded) : page_(page) {
    page.studio.enterXr(static_cast<Studio::XrMode>(mode));
    if (headset() != nullptr) headset()->leftHanded = leftHanded;
  }
  ~Stay() { page_.studio.leaveXr(); }
  Stay(const Stay&) = delete;
  Stay& operator=(const Stay&) = delete;

  void frame(float seconds, const val& input) {
    page_.draw(page_.studio.frame(seconds, readXrInput(input), screen_));
  }
  float effort() const { return page_.studio.effort(); }
  Immersion* headset() const { return page_.studio.immersion(); }
  Site* site() const { return page_.studio.site(); }
  void setScreen(float width, float height, float top, float bottom) {
    screen_ = {.size = {width, height}, .bars = {top, bottom}};
  }
  void say(const std::string& message) const {
    site() != nullptr ? site()->say(message) : headset()->cockpit.say(message);
  }

  // Nothing, or a position and a rotation.
  val takeAnchorRequest() const {
    const auto pose = site() != nullptr ? std::exchange(site()->anchorWanted, {}) : std::nullopt;
    if (!pose) return val::undefined();
    const auto [at, turn] = *pose;
    return val::array(std::vector{at.x, at.y, at.z, turn.x, turn.y, turn.z, turn.w});
  }

  val siteState() const {
    val out = val::object();
    out.set("placed", site()->placed());
    out.set("instruction", site()->instruction());
    out.set("magnification", site()->magnification());
    return out;
  }

  val describe() const {
    const Mat4 matrix = page_.studio.rig().designToRoom();
    val out = val::object();
    out.set("designToRoom", val::array(&matrix[0].x, &matrix[0].x + 16));
    out.set("notice", site() != nullptr ? site()->instruction() : page_.workshop().guide.advice());
    out.set("buttons", val::array());
    if (headset() == nullptr) return out;
    const Cockpit& cockpit = headset()->cockpit;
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
    if (!cockpit.notice().empty()) out.set("notice", cockpit.notice());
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
  Screen screen_;
};

}  // namespace

EMSCRIPTEN_BINDINGS(immersion) {
  using Text = const std::string&;
  emscripten::class_<Stay>("Immersion")
      .constructor<Page&, int, bool>()
      .function("frame", &Stay::frame)
      .function("effort", &Stay::effort)
      .function("describe", &Stay::describe)
      .function("say", &Stay::say)
      // In AR.
      .function("setScreen", &Stay::setScreen)
      .function("takeAnchorRequest", &Stay::takeAnchorRequest)
      .function("siteState", &Stay::siteState)
      .function(
          "runOnSite", +[](Stay& s, Text command) { s.site()->run(command); })
      // In a headset.
      .function(
          "addToGallery",
          +[](Stay& s, Text section, Text title) {
            s.headset()->cockpit.menu.gallery.push_back({section, title});
          })
      .function(
          "takeRequest", +[](Stay& s) { return std::exchange(s.headset()->request, ""); })
      .function(
          "setStandingNotice",
          +[](Stay& s, Text message) { s.headset()->cockpit.setStandingNotice(message); })
      .function(
          "recentre", +[](Stay& s) { s.headset()->cockpit.recentre(); })
      .function(
          "leftHanded", +[](Stay& s) { return s.headset()->leftHanded; });
}

}  // namespace pleach::wasm
