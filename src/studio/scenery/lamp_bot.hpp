#pragma once

#include <optional>

#include "language/design.hpp"
#include "render/drawing.hpp"
#include "scene/scene_view.hpp"

namespace pleach {

// Where a lamp's robot stands. One that shines steeply down flies, or it would stand in its own light.
struct LampBot {
  Vec3 head, foot, direction;
  float size;
  bool flies, on;
  Color light;
  std::optional<Vec3> bracket;  // Where it is fixed to a site.

  LampBot(const Block& lamp, const Light& shining, const SceneView& scene, float groundLevel);

  // `trim` is the colour of its painted parts.
  void draw(Drawing& drawing, Color trim) const;
};

}  // namespace pleach
