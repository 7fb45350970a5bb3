#pragma once

#include "base/vectors.hpp"
#include "render/gl/objects.hpp"

namespace pleach::gl {

// Depth as the sun sees it.
class ShadowMap {
 public:
  static constexpr GLsizei side = 2048;

  ShadowMap();

  // Fits the map round `casters`, and makes it the cleared target of what is drawn next.
  void begin(const Bounds& casters, Vec3 towardSun);
  void bindForReading() const;

  const Mat4& toClip() const { return toClip_; }
  float radius() const { return radius_; }

 private:
  Texture depths_;
  Sampler comparing_;
  Framebuffer target_;
  Mat4 toClip_{1};
  float radius_ = 1;
};

}  // namespace pleach::gl
