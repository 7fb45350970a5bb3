#pragma once

#include <emscripten/html5.h>

#include <cstdint>
#include <optional>
#include <string>
#include <utility>

#include "render/gl/renderer.hpp"
#include "studio/studio.hpp"
#include "wasm/values.hpp"

namespace pleach::wasm {

// The studio, and the renderer that draws it for as long as there is a GL context.
class Page {
 public:
  explicit Page(const val& font) : studio(fromTypedArray<uint8_t>(font)) {}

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
  void loseGraphics() { renderer_.reset(); }
  void restoreGraphics() {
    renderer_.emplace();
    drawn_ = nullptr;
  }

  // Returns whether another frame is due.
  bool draw(const Studio::Frame& frame) {
    if (!renderer_) return false;
    ShapeMirror& shapes = state().breeding.isOpen() ? state().breeding.shapes : workspace().shapes;
    if (std::exchange(drawn_, &shapes) != &shapes) shapes.markAllChanged();
    renderer_->draw(frame.list, shapes, frame.panels);
    return frame.moving || renderer_->unfinished();
  }

  StudioState& state() { return studio.state; }
  Workspace& workspace() { return studio.state.workspace; }

  Studio studio;

 private:
  std::optional<gl::Renderer> renderer_;
  const ShapeMirror* drawn_ = nullptr;
};

}  // namespace pleach::wasm
