// The page's side of breeding by eye. web/studio.ts has its types.
#include <emscripten/bind.h>

#include "base/bytes.hpp"
#include "wasm/page.hpp"

namespace pleach::wasm {
namespace {

val nurseryState(Page& page) {
  const Nursery& nursery = page.workshop().nursery;
  if (!nursery.isOpen()) return val::undefined();
  std::vector<uint8_t> layout;
  writeBytes(layout, &nursery.layout);
  val out = val::object();
  out.set("revision", nursery.revision());
  out.set("generation", nursery.generation());
  out.set("waiting", nursery.waiting());
  out.set("columns", nursery.layout.columns);
  out.set("ratings", val::array(nursery.brood().ratings));
  out.set("layout", typedArray(layout));
  return out;
}

}  // namespace

EMSCRIPTEN_BINDINGS(nursery) {
  emscripten::function("nurseryState", &nurseryState);
  emscripten::function(
      "broodTexts", +[](Page& p) { return val::array(p.workshop().nursery.brood().texts); });
  emscripten::function(
      "deliverBrood", +[](Page& p, const val& texts) {
        p.workshop().nursery.deliver(emscripten::vecFromJSArray<std::string>(texts));
      });
  emscripten::function(
      "receiveBrood",
      +[](Page& p, const val& patch) { p.workshop().nursery.shapes.apply(fromTypedArray<uint8_t>(patch)); });
  emscripten::function(
      "linkOf", +[](const std::string& text, const std::string& base) { return writeLink({text}, base); });
}

}  // namespace pleach::wasm
