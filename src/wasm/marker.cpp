// The module that makes the site sheet and finds it in pictures. web/bindings/marker.ts has its types.
#include <emscripten/bind.h>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "marker/detector.hpp"
#include "marker/sheet.hpp"
#include "marker/tracker.hpp"
#include "wasm/values.hpp"

namespace pleach::wasm {
namespace {

class Finder {
 public:
  // `focal` is 0 when the lens is unknown. Returns nothing, or the camera's position and rotation in the
  // sheet's space, and then the focal length.
  val find(const val& rgba, int width, int height, double focal, double centreX, double centreY) {
    const auto corners = detector_.find(fromTypedArray<uint8_t>(rgba), width, height);
    if (!corners) return val::undefined();
    const auto known = focal > 0 ? std::optional(Lens{{centreX, centreY}, focal}) : std::nullopt;
    const auto [pose, lens] = tracker_.follow(*corners, {width, height}, known);
    const glm::dquat turn = glm::conjugate(pose.rotation);
    const Point at = turn * -pose.position;
    return val::array(std::vector{at.x, at.y, at.z, turn.x, turn.y, turn.z, turn.w, lens.focal});
  }

 private:
  Detector detector_;
  Tracker tracker_;
};

std::string sheetOf(const std::string& title, const std::string& link) {
  return sheetSvg(title, sheetLink(link));
}

}  // namespace

EMSCRIPTEN_BINDINGS(marker) {
  emscripten::function("sheet", &sheetOf);
  emscripten::class_<Finder>("Finder").constructor().function("find", &Finder::find);
}

}  // namespace pleach::wasm
