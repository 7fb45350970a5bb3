#include "scene/body.hpp"

#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

#include "base/assert.hpp"
#include "shapes/meshes.hpp"

namespace pleach {

namespace {

// Half the width of an ellipse that is one long, and has the area of a layer's mesh seen face on.
float halfWidthOf(Layer layer) { return 2 * faceAreaOf(layer) / static_cast<float>(math::pi); }

}  // namespace

Body Body::capsule(Vec3 from, Vec3 to, float radius, uint32_t strand) {
  return radius > 0 ? Body(Form::Capsule, from, to, Vec4(radius), strand) : Body();
}

Body Body::block(Solid::Form form, Vec3 centre, Vec3 half, Quat rotation) {
  PLEACH_ASSERT(form != Solid::Form::Capsule);
  return {form == Solid::Form::Box ? Form::Box : Form::Cylinder,
          centre,
          half,
          {rotation.x, rotation.y, rotation.z, rotation.w},
          noStrand};
}

Body Body::ellipse(Vec3 centre, Vec3 along, Vec3 across, uint32_t strand) {
  return {Form::Ellipse, centre, along, Vec4(across, 0), strand};
}

Body Body::triangle(Vec3 a, Vec3 b, Vec3 c) { return {Form::Triangle, a, b - a, Vec4(c - a, 0), noStrand}; }

Body Body::instance(Layer layer, const Instance& instance, uint32_t strand) {
  if (layer == Layer::Boxes)
    return block(Solid::Form::Box, instance.position, instance.scale, instance.rotation);
  if (layer == Layer::Balls) return capsule(instance.position, instance.position, instance.scale.x, strand);
  if (layer == Layer::Flowers || !isThin(meshOfLayer[static_cast<size_t>(layer)])) return {};
  const Vec3 along = instance.rotation * up * (instance.scale.y / 2);
  return ellipse(instance.position + along, along,
                 instance.rotation * Vec3(instance.scale.x * halfWidthOf(layer), 0, 0), strand);
}

Bounds Body::bounds() const {
  Bounds bounds;
  if (form_ == Form::Capsule) {
    bounds = {glm::min(a_, b_) - c_.x, glm::max(a_, b_) + c_.x};
  } else if (form_ == Form::Ellipse) {
    const Vec3 reach = glm::sqrt(b_ * b_ + Vec3(c_) * Vec3(c_));
    bounds = {a_ - reach, a_ + reach};
  } else if (form_ == Form::Triangle) {
    for (const Vec3 corner : {a_, a_ + b_, a_ + Vec3(c_)}) bounds.include(corner);
  } else if (form_ != Form::Nothing) {
    bounds = solid(Vec3(0)).bounds();
  }
  return bounds;
}

bool Body::surelyMisses(const Ray& ray) const {
  if (form_ != Form::Capsule) return false;
  const Vec3 normal = glm::cross(ray.direction, b_ - a_);
  const float reach = 1.1F * c_.x + 1e-4F * glm::distance(a_, ray.origin);
  const float apart = glm::dot(a_ - ray.origin, normal);
  return lengthSquared(normal) > 0.01F * lengthSquared(b_ - a_) &&
         apart * apart > reach * reach * lengthSquared(normal);
}

Solid Body::solid(Vec3 offset) const {
  PLEACH_ASSERT(isSolid());
  if (form_ != Form::Capsule)
    return {form_ == Form::Box ? Solid::Form::Box : Solid::Form::Cylinder, a_ + offset, b_,
            glm::mat3_cast(Quat(c_.w, c_.x, c_.y, c_.z))};
  return Solid::capsule(a_, b_, c_.x, offset);
}

// Möller and Trumbore (1997). An ellipse differs from a triangle only in which coordinates lie inside.
std::optional<float> Body::sheetAlong(const Ray& ray) const {
  const Vec3 normalToSide = glm::cross(ray.direction, Vec3(c_));
  const float determinant = glm::dot(b_, normalToSide);
  if (determinant == 0) return {};
  const Vec3 offset = ray.origin - a_;
  const Vec3 swept = glm::cross(offset, b_);
  const float u = glm::dot(offset, normalToSide) / determinant;
  const float v = glm::dot(ray.direction, swept) / determinant;
  const float distance = glm::dot(Vec3(c_), swept) / determinant;
  const bool inside = form_ == Form::Ellipse ? u * u + v * v <= 1 : u >= 0 && v >= 0 && u + v <= 1;
  return inside && distance > 0 ? std::optional(distance) : std::nullopt;
}

}  // namespace pleach
