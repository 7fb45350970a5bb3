#pragma once

struct ImDrawData;

namespace pleach::gl {

// Draws what Dear ImGui has laid out. It must not outlive ImGui's context, or GL's.
class PanelPass {
 public:
  PanelPass();
  ~PanelPass();
  PanelPass(const PanelPass&) = delete;
  PanelPass& operator=(const PanelPass&) = delete;

  void draw(ImDrawData* panels) const;
};

}  // namespace pleach::gl
