#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "scene/scene.hpp"

namespace pleach {

// Which of the scene's solids and sheets count.
enum class Heeded : uint8_t {
  Nothing,
  Fixtures,  // Props as they are written.
  Props,     // And what counts as one: braids.
  All,
};

struct Viewpoint {
  static constexpr uint16_t noBlock = UINT16_MAX;

  Point origin{0};
  Owner owner{noBlock};  // Its own bodies never stop it.
  Heeded stoppedBy = Heeded::Props, shadedBy = Heeded::Props;
  bool shadesItself = true;
  bool shadedByOthers = true;   // Of what has grown.
  bool inFullLeaf = false;      // It sees leaves as in summer, whatever the date.
  bool stoppedByLamps = false;  // Their heads, which cast no shade and are no support.
};

struct SolidHit : Hit {
  Solid solid;
};

struct Support : Surface {
  Solid solid;
};

struct Slide {
  Vec3 move;
  std::optional<Solid> touched;
  Vec3 normal{0};
};

// The wood round a point, of which the nearer counts more.
struct Crowd {
  float amount = 0;  // One straight stem through the point makes 1.
  Vec3 away{0};      // Up to that long.
};

// What stands between a point and a light.
struct Obstruction {
  float distance;
  uint16_t block;
  std::optional<Solid> solid;  // None for a leaf.
  Vec3 normal{0};
};

// The scene at one step, as one block meets it. Positions are relative to the viewpoint's origin, so that
// moving a scene changes no result. Ties go to props, then to sites, then to lamps, then to the lower block,
// then to the lower number. Something grown does not hold what it has grown round: from inside it, every way
// is free.
class SceneView {
 public:
  SceneView(const Scene& scene, uint32_t step, const Viewpoint& viewpoint = {});

  std::vector<Light> lights;
  Vec3 wind;

  const Skylight& skylight() const { return scene_->fixtures().skylight(); }
  const Viewpoint& viewpoint() const { return viewpoint_; }
  // Whether nothing can stop it.
  bool isOpen() const { return open_; }

  std::optional<SolidHit> firstHit(Vec3 from, Vec3 move, float margin,
                                   const std::function<bool(const Solid&)>& counts = {}) const;

  // As much of a move as keeps `margin` clear of the solids, turned along those that it meets. The
  // straight line of the result passes through none of them.
  Slide slide(Vec3 from, Vec3 move, float margin, const std::function<bool(const Solid&)>& counts = {}) const;

  // Of the solids that are rigid. `handicap` says how much further off than it is a solid counts as being; at
  // infinity it does not count. Nor does what a site has below the height `ground`.
  using Handicap = std::function<float(const Solid&)>;
  std::optional<Support> nearest(Vec3 point, float reach, const Handicap& handicap = {},
                                 float ground = -infinity) const;

  // Whether another block has a solid within reach that is `wanted`, whatever it is stopped by. That is
  // handed the body and its middle.
  bool anyGrownNear(Vec3 point, float reach, const std::function<bool(const Body&, Vec3)>& wanted,
                    uint64_t& checks) const;
  bool hasOthersBodies() const { return scene_->sets_.size() > scene_->sets_.count(viewpoint_.owner); }
  // The agents of other blocks.
  bool hasFliers() const { return !scene_->flights.empty(); }
  std::vector<Flier> fliersIn(const Bounds& box) const;

  // Its own, and all that could stop it but for what counts as a prop.
  Crowd crowdAt(Vec3 point, float reach) const;

  // How far a seed at the origin must move to be on a definite side of the sites: onto a floor that covers it
  // by less than `margin`, and to the roomier side of a wall that it lies in.
  Vec3 footing(float margin) const;

  const std::vector<PlacedSite>& sites() const { return scene_->fixtures().sites(); }
  bool hasSites() const { return !sites().empty(); }
  float distancePastSites(Vec3 point) const;
  // As firstHit() and nearest(), for the sites' surfaces alone.
  std::optional<SolidHit> siteHit(Vec3 from, Vec3 move, float margin, bool anyWillDo = false) const;
  std::optional<Support> siteNear(Vec3 point, float reach, float ground = -infinity) const;

  // But for the sites.
  void forEachSolidIn(const Bounds& box, const std::function<void(const Solid&)>& visit) const;

  // The first thing along a ray that casts shade, but for the bodies of `ownStrand`. The distance may be
  // infinite.
  std::optional<Obstruction> obstruction(const Ray& ray, float distance,
                                         uint32_t ownStrand = Body::noStrand) const;
  // The same question, answered sooner.
  bool isShaded(const Ray& ray, float distance) const;

  // Toward the limit on work. The index keeps a search to a few solids, unless many lie at one spot. So each
  // search is charged beforehand as `usualChecks`, and afterwards takeCrowding() gives the most by which one
  // has passed that since it was last called.
  uint64_t usualChecks() const { return usualChecks_; }
  uint64_t checksPerPoint() const { return (usualChecks_ + 1) * (lights.size() + 1) - 1; }
  uint64_t takeCrowding() const { return std::exchange(crowding_, 0); }

 private:
  template <class Visit>
  void visitSolids(const Bounds& box, Heeded heeded, Visit visit) const;
  template <class Visit>
  void visitBodies(bool props, const Ray& ray, const float& length, Visit visit) const;
  std::optional<Obstruction> propAlong(const Ray& ray, float distance, bool anyWillDo) const;
  std::optional<Obstruction> grownAlong(const Ray& ray, float distance, uint32_t ownStrand,
                                        bool anyWillDo) const;
  std::optional<Obstruction> siteAlong(const Ray& ray, float distance, bool anyWillDo) const;
  std::optional<SolidHit> siteOrGroundHit(Vec3 from, Vec3 move, float margin) const;

  float distanceToSky(Vec3 point) const;
  void noteChecks(uint64_t checks) const;

  const Scene* scene_;
  Viewpoint viewpoint_;
  int dayOfYear_;
  bool open_;
  uint64_t usualChecks_;
  mutable uint64_t crowding_ = 0;
  mutable std::shared_ptr<const PropBalls> balls_;  // Null until asked for.
  mutable size_t furthestBall_ = 0;
};

}  // namespace pleach
