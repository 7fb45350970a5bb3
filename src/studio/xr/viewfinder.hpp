// AR on a phone. The screen works as it always does, but the real camera decides the view.
#pragma once

#include <map>

#include "studio/screen_input.hpp"
#include "studio/xr/site_anchor.hpp"

namespace pleach {

class Viewfinder {
 public:
  explicit Viewfinder(Workspace& workspace) : site(workspace, rig) {}
  Viewfinder(const Viewfinder&) = delete;
  Viewfinder& operator=(const Viewfinder&) = delete;

  Rig rig;
  SiteAnchor site;

  // Touches come as the page's own pointer events, since WebXR tells of the first finger's press alone.
  void update(const XrInput& input, float seconds, Vec2 screenSize);

  // One finger turns the design. Two turn and scale it.
  void gesture(const ScreenEvent& event);
  bool gesturing() const { return !fingers_.empty(); }

  View view() const {
    return {glm::inverse(eye_.pose.matrix()) * rig.designToRoom(), eye_.projection, eye_.viewport};
  }
  Ray rayThrough(Vec2 pixel) const;
  Vec2 pixelOf(Vec3 point) const;
  float anglePerPixel() const { return 2 / (eye_.projection[1][1] * size_.y); }

 private:
  XrEye eye_{{}, Mat4(1), glm::ivec4(1)};
  Vec2 size_{1};
  std::map<int, Vec2> fingers_;
  bool changed_ = false;  // By the present gesture.
};

}  // namespace pleach
