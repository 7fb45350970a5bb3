// What light reaches a point (von Mammen et al. 2017, section 2.1.4).
#pragma once

#include <algorithm>
#include <cstdint>

#include "scene/foliage.hpp"
#include "scene/scene_view.hpp"

namespace pleach {

enum class Verdict : uint8_t { Off, OutsideCone, BehindSolid, BehindLeaves, Seen };

struct Sighting {
  Verdict verdict;
  Vec3 toward{0};      // A unit vector.
  float distance = 0;  // To the light, or to what is in the way. Infinite for a sun.
  float amount = 0;
  uint16_t blocker = 0;  // A block, when the light is behind something.
  Vec3 wayOut{0};        // From behind a solid.
};

// A tip or an agent that wants light.
struct Asker {
  uint32_t strand = Body::noStrand;  // Its own does not shade it.
  const Canopy* canopy = nullptr;    // For an estimate of the shade of leaves.
};

struct Illumination {
  Vec3 toward{0};  // The sum of the directions to the lights, each times its amount.
  float amount = 0;
  bool shaded = false;  // Lights cover the point, and all are blocked.
  Vec3 wayOut{0};       // Level. Zero when only leaves are in the way.
};

Sighting sight(const SceneView& scene, const Light& light, Vec3 point, const Asker& asker = {});
Illumination illuminate(const SceneView& scene, Vec3 point, const Asker& asker = {});

// The light of a growing season at a point, with that of the lamps as they shine now.
struct Exposure {
  float amount = 0;  // 1 in the open.
  Vec3 open{0};      // The mean direction that it comes from, times its amount.
  Vec3 toward{0};    // How that differs from what it would be in the open.
};
// By this many of the skylight's rays, from the one numbered `first`, which is even.
Exposure exposureAt(const SceneView& scene, Vec3 point, uint32_t first, uint32_t rays, float clearance);

inline uint16_t perCent(float share) { return static_cast<uint16_t>(std::min(share * 100 + 0.5F, 60000.0F)); }

// The shortest level way out of the sites' shade, which `wayOut` leaves at zero. Zero if there is none.
Vec3 wayOutOfSiteShade(const SceneView& scene, Vec3 point);

}  // namespace pleach
