#include "render/gl/panel_pass.hpp"

#include <GLES3/gl3.h>
#include <backends/imgui_impl_opengl3.h>

namespace pleach::gl {

PanelPass::PanelPass() {
  glActiveTexture(GL_TEXTURE0);
  ImGui_ImplOpenGL3_Init("#version 300 es");
  ImGui_ImplOpenGL3_CreateDeviceObjects();
}

PanelPass::~PanelPass() { ImGui_ImplOpenGL3_Shutdown(); }

void PanelPass::draw(ImDrawData* panels) const {
  if (panels != nullptr && panels->TotalVtxCount > 0) ImGui_ImplOpenGL3_RenderDrawData(panels);
}

}  // namespace pleach::gl
