#include "render/gl/shadow_map.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>
#include <cmath>

namespace pleach::gl {

ShadowMap::ShadowMap() {
  glActiveTexture(GL_TEXTURE0 + ShadowUnit);
  glBindTexture(GL_TEXTURE_2D, depths_);
  glTexStorage2D(GL_TEXTURE_2D, 1, GL_DEPTH_COMPONENT16, side, side);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  for (const GLenum wrap : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T}) {
    glTexParameteri(GL_TEXTURE_2D, wrap, GL_CLAMP_TO_EDGE);
    glSamplerParameteri(comparing_, wrap, GL_CLAMP_TO_EDGE);
  }
  glSamplerParameteri(comparing_, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glSamplerParameteri(comparing_, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
  glSamplerParameteri(comparing_, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
  glBindFramebuffer(GL_FRAMEBUFFER, target_);
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, depths_, 0);
}

void ShadowMap::begin(const Bounds& casters, Vec3 towardSun) {
  // The size changes in jumps and the centre by whole texels, so that shadows hold still during growth.
  const float needed = std::max(glm::length(casters.size()) * 0.53F, 1e-3F);
  radius_ = std::exp2(std::ceil(std::log2(needed) * 4) / 4);
  const Mat4 facing = glm::lookAt(Vec3(0), -towardSun, std::abs(towardSun.y) < 0.99F ? up : Vec3(1, 0, 0));
  const float texel = 2 * radius_ / side;
  const Vec3 middle = glm::round(Vec3(facing * Vec4(casters.centre(), 1)) / texel) * texel;
  toClip_ = glm::ortho(middle.x - radius_, middle.x + radius_, middle.y - radius_, middle.y + radius_,
                       -middle.z - radius_, -middle.z + radius_) *
            facing;

  for (const GLint unit : {ShadowUnit, ShadowDepthUnit}) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, 0);
  }
  glBindFramebuffer(GL_FRAMEBUFFER, target_);
  glViewport(0, 0, side, side);
  glClear(GL_DEPTH_BUFFER_BIT);
}

void ShadowMap::bindForReading() const {
  for (const GLint unit : {ShadowUnit, ShadowDepthUnit}) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, depths_);
  }
  glBindSampler(ShadowUnit, comparing_);
}

}  // namespace pleach::gl
