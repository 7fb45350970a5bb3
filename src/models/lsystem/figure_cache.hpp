#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "models/lsystem/lsystem.hpp"

namespace pleach {

// Puts all L-systems' figures together in design units. It remembers the last result, so that figures which
// stand still cost nothing while other things grow.
class FigureCache {
 public:
  const Shapes& compose(std::span<const LSystem> systems) {
    std::vector<LSystem::Pose> poses;
    for (const LSystem& system : systems) poses.push_back(system.pose());
    if (poses == poses_) return shapes_;
    poses_ = std::move(poses);
    shapes_ = {};
    uint32_t strands = 0;
    for (const LSystem::Pose& pose : poses_) {
      Figure figure =
          pose.start ? between(*pose.start, pose.generation->figure, pose.share) : pose.generation->figure;
      Figure::forEachPoint(figure,
                           [&](Vec3& point) { shapes_.bounds.include(point = pose.origin + Point(point)); });
      const auto first = static_cast<int32_t>(shapes_.redrawn.size());
      for (Segment& segment : figure.segments) {
        segment.parent += segment.parent >= 0 ? first : 0;
        segment.strand += strands;
        shapes_.bounds.include(segment.to, segment.radius);
        shapes_.redrawn.push(segment);
      }
      strands += figure.strands;
      for (const Facet& facet : figure.facets) addFacet(shapes_.mesh, facet, pose.block);
      for (const auto& [layer, instance] : figure.ornaments) {
        shapes_.bounds.include(instance.position + instance.rotation * up * instance.scale.y);
        shapes_.add(layer, pose.block, instance);
      }
    }
    return shapes_;
  }

 private:
  std::vector<LSystem::Pose> poses_;
  Shapes shapes_;
};

}  // namespace pleach
