#include "scene/scene_view.hpp"

#include <algorithm>
#include <cstddef>

namespace pleach {

namespace {

constexpr uint64_t mostUsualChecks = 16;

// Props come first, in the order of their blocks.
constexpr uint64_t rankOfSites = uint64_t{1} << 32;
constexpr uint64_t rankOfLamps = rankOfSites + 1;

uint64_t rankOf(const BodySet& set, Owner owner, uint32_t number) {
  return uint64_t{set.countsAsProp() ? 1U : 2U} << 60 | uint64_t{owner.number()} << 32 | number;
}

Solid solidIn(const BodySet& set, Owner owner, uint32_t number, Point origin) {
  Solid solid = set[number].solid(Vec3(set.origin() - origin));
  solid.block = owner.block;
  solid.grown = !set.countsAsProp() || set[number].element == Element::Thread;
  return solid;
}

float distancePast(const Solid& solid, Vec3 from) {
  return glm::distance(from, solid.centre) + 2 * glm::length(solid.half);
}

bool hasGrownRound(const Solid& solid, Vec3 point) {
  return solid.grown && solid.surfaceNear(point).distance < 0;
}

// The least of some values, with ties going to the lower rank.
struct Least {
  float value;
  uint64_t rank = 0;

  bool takes(float other, uint64_t otherRank) {
    if (other > value || (other == value && otherRank >= rank)) return false;
    *this = {other, otherRank};
    return true;
  }
};

}  // namespace

SceneView::SceneView(const Scene& scene, uint32_t step, const Viewpoint& viewpoint)
    : lights(scene.lightsAt(step, viewpoint.origin)),
      wind(scene.fixtures().windAt(step)),
      scene_(&scene),
      viewpoint_(viewpoint),
      dayOfYear_(dayOfYear(scene.fixtures().calendar().dayAt(step))) {
  const auto count = [&scene](Heeded heeded) -> uint64_t {
    if (heeded == Heeded::All && scene.keepsBodies()) return mostUsualChecks;
    const Fixtures& fixtures = scene.fixtures();
    return (heeded >= Heeded::Fixtures ? fixtures.propCount() + mostUsualChecks * fixtures.sites().size()
                                       : 0) +
           (heeded >= Heeded::Props ? scene.grownProps_ : 0);
  };
  const bool alone = scene.sets_.size() == scene.sets_.count(viewpoint.owner);
  open_ = count(alone ? std::min(viewpoint.stoppedBy, Heeded::Fixtures) : viewpoint.stoppedBy) == 0;
  const auto isSolid = [](const Light& light) { return light.headSize > 0; };
  if (viewpoint.stoppedByLamps && viewpoint.stoppedBy != Heeded::Nothing &&
      std::any_of(lights.begin(), lights.end(), isSolid))
    open_ = false;
  usualChecks_ = std::min(count(std::max(viewpoint.stoppedBy, viewpoint.shadedBy)), mostUsualChecks);
}

// Calls visit(solid, rank, supple) for each solid whose bounds overlap the box.
template <class Visit>
void SceneView::visitSolids(const Bounds& box, Heeded heeded, Visit visit) const {
  if (heeded == Heeded::Nothing) return;
  uint64_t met = 0;
  const auto offer = [&](const Solid& solid, uint64_t rank, bool supple) {
    if (!solid.bounds().overlaps(box)) return;
    ++met;
    visit(solid, rank, supple);
  };
  const Bounds placed = surelyAround(box, viewpoint_.origin);
  const Fixtures& fixtures = scene_->fixtures();
  fixtures.propIndex().forEachIn(
      placed, [&](uint32_t number) { offer(fixtures.prop(number, viewpoint_.origin), number, false); });
  for (size_t i = 0; viewpoint_.stoppedByLamps && i < lights.size(); ++i) {
    const Light& lamp = lights[i];
    const float reach = 1.3F * lamp.headSize;
    if (reach > 0 && box.overlaps({lamp.position - reach, lamp.position + reach}))
      offer(lamp.head(), rankOfLamps + i, true);
  }
  if (heeded != Heeded::Fixtures && !scene_->sets_.empty()) {
    const Scene::Sets& sets = scene_->indexOfSets(heeded == Heeded::Props);
    sets.tree.forEachIn(placed, [&](uint32_t item) {
      const Owner owner = sets.owners[item];
      if (owner == viewpoint_.owner) return;
      const BodySet& set = scene_->sets_.at(owner);
      set.forEachIn(surelyAround(box, viewpoint_.origin - set.origin()), [&](uint32_t number) {
        if (set[number].isSolid())
          offer(solidIn(set, owner, number, viewpoint_.origin), rankOf(set, owner, number),
                set[number].supple);
      });
    });
  }
  noteChecks(met);
}

void SceneView::noteChecks(uint64_t checks) const {
  crowding_ = std::max(crowding_, checks - std::min(checks, mostUsualChecks));
}

std::optional<SolidHit> SceneView::firstHit(Vec3 from, Vec3 move, float margin,
                                            const std::function<bool(const Solid&)>& counts) const {
  std::optional<SolidHit> first;
  if (open_) return first;
  Least least{infinity};
  const Bounds swept{glm::min(from, from + move) - 2 * margin, glm::max(from, from + move) + 2 * margin};
  visitSolids(swept, viewpoint_.stoppedBy, [&](const Solid& solid, uint64_t rank, bool /*supple*/) {
    const auto hit = solid.hit(from, move, margin);
    if (hit && !hasGrownRound(solid, from) && (!counts || counts(solid)) && least.takes(hit->share, rank))
      first = {*hit, solid};
  });
  if (!hasSites()) return first;
  const auto site = siteOrGroundHit(from, move, margin);
  if (site && (!counts || counts(site->solid)) && least.takes(site->share, rankOfSites)) first = site;
  return first;
}

Slide SceneView::slide(Vec3 from, Vec3 move, float margin,
                       const std::function<bool(const Solid&)>& counts) const {
  constexpr int mostTurns = 4;
  constexpr float lift = 0.002F;  // Off the surface, so that rounding does not meet it again.
  Slide slide{Vec3(0)};
  Vec3 untilFirstHit(0);
  Vec3 rest = move;
  for (int turn = 0; turn < mostTurns; ++turn) {
    const auto hit = firstHit(from + slide.move, rest, margin, counts);
    slide.move += hit ? rest * (hit->share * (1 - lift)) : rest;
    if (!hit) break;
    if (turn == 0) untilFirstHit = slide.move;
    rest = across(rest * (1 - hit->share), hit->normal);
    // Between two faces, only their crease is left.
    const Vec3 crease = unit(glm::cross(slide.normal, hit->normal));
    if (glm::dot(rest, slide.normal) < 0) rest = crease * glm::dot(rest, crease);
    rest += (hit->normal + slide.normal) * (lift * glm::length(rest));
    slide.touched = hit->solid;
    slide.normal = hit->normal;
  }
  if (slide.touched && firstHit(from, slide.move, margin / 2, counts)) slide.move = untilFirstHit;
  return slide;
}

std::optional<Support> SceneView::nearest(Vec3 point, float reach, const Handicap& handicap,
                                          float ground) const {
  std::optional<Support> nearest;
  if (open_) return nearest;
  Least least{infinity};
  visitSolids({point - reach, point + reach}, viewpoint_.stoppedBy,
              [&](const Solid& solid, uint64_t rank, bool supple) {
                const float further = supple ? infinity : handicap ? handicap(solid) : 0;
                if (further == infinity) return;
                const Surface surface = solid.surfaceNear(point);
                if (surface.distance < reach && least.takes(surface.distance + further, rank))
                  nearest = {surface, solid};
              });
  if (!hasSites()) return nearest;
  const float further = handicap ? handicap(Solid::face(point, up)) : 0;
  const auto site = further < infinity ? siteNear(point, reach, ground) : std::nullopt;
  if (site && least.takes(site->distance + further, rankOfSites)) nearest = site;
  return nearest;
}

// It is summed in whole numbers, so that the order of the index does not matter.
Crowd SceneView::crowdAt(Vec3 point, float reach) const {
  constexpr float grains = 4096;
  constexpr uint64_t inAThicket = 256;
  glm::i64vec4 sum(0);
  uint64_t met = 0;
  if (scene_->sets_.empty()) return {};
  const Bounds box{point - reach, point + reach};
  const Scene::Sets& sets = scene_->indexOfSets(false);
  sets.tree.forEachIn(surelyAround(box, viewpoint_.origin), [&](uint32_t item) {
    if (sets.owners[item] != viewpoint_.owner && viewpoint_.stoppedBy != Heeded::All) return;
    const BodySet& set = scene_->sets_.at(sets.owners[item]);
    if (set.countsAsProp()) return;
    const Vec3 local = point + Vec3(viewpoint_.origin - set.origin());
    set.forEachIn(surelyAround(box, viewpoint_.origin - set.origin()), [&](uint32_t number) {
      const auto [from, to] = set[number].ends();
      const Vec3 away = (local - (from + to) / 2.0F) / reach;
      if (from == to || lengthSquared(away) >= 1) return;
      ++met;
      const float weight = (1 - glm::length(away)) * std::min(glm::distance(from, to) / reach, 2.0F);
      sum += glm::i64vec4(Vec4(unit(away), 1) * (weight * grains));
    });
  });
  crowding_ +=
      16 * (met - std::min(met, inAThicket));  // Several times as many are looked at, and by rays too.
  return {static_cast<float>(sum.w) / grains, Vec3(sum) / grains};
}

void SceneView::forEachSolidIn(const Bounds& box, const std::function<void(const Solid&)>& visit) const {
  visitSolids(box, viewpoint_.stoppedBy,
              [&visit](const Solid& solid, uint64_t /*rank*/, bool /*supple*/) { visit(solid); });
}

// Far enough to pass every prop, and no further, so that the ray keeps its precision.
float SceneView::distanceToSky(Vec3 point) const {
  if (!balls_) balls_ = scene_->fixtures().ballsFrom(viewpoint_.origin);
  float distance = balls_->distancePast(point, furthestBall_);
  const auto pass = [&](const Solid& solid) {
    distance = std::max(distance, glm::distance(point, solid.centre) + glm::length(solid.half));
  };

  if (viewpoint_.shadedBy == Heeded::Fixtures || scene_->grownProps_ == 0) return distance;
  for (const Owner owner : scene_->indexOfSets(true).owners) {
    const BodySet& set = scene_->sets_.at(owner);
    for (uint32_t i = 0; i < set.size(); ++i) {
      if (set[i].isSolid()) pass(solidIn(set, owner, i, viewpoint_.origin));
      if (set[i].isSheet())
        distance = std::max(distance, glm::distance(point, set[i].bounds().centre() +
                                                               Vec3(set.origin() - viewpoint_.origin)) +
                                          glm::length(set[i].bounds().size()));
    }
  }
  return distance;
}

// Calls visit(set, owner, number, the ray relative to the set) for those that count as props, or for the
// others.
template <class Visit>
void SceneView::visitBodies(bool props, const Ray& ray, const float& length, Visit visit) const {
  const Scene::Sets& sets = scene_->indexOfSets(props);
  const Vec3 origin(viewpoint_.origin);
  sets.tree.forEachAlong(
      {ray.origin + origin, ray.direction}, length, roundingAt(origin) + roundingAt(ray.origin),
      [&](uint32_t item) {
        const Owner owner = sets.owners[item];
        const BodySet& set = scene_->sets_.at(owner);
        if (set.countsAsProp() != props ||
            !(owner == viewpoint_.owner ? viewpoint_.shadesItself : props || viewpoint_.shadedByOthers))
          return;
        const Foliation leaves = viewpoint_.inFullLeaf ? Foliation() : set.season().on(dayOfYear_);
        const Vec3 offset(viewpoint_.origin - set.origin());
        const Ray local{ray.origin + offset, ray.direction};
        const float slack = roundingAt(offset) + roundingAt(ray.origin) + roundingAt(set.bounds().size());
        set.forEachAlong(local, length, slack, [&](uint32_t number) {
          const Body& body = set[number];
          if (body.isSolid() ? !body.surelyMisses(local) : leaves.shades(body.frailty))
            visit(set, owner, number, local);
        });
      });
}

std::optional<Obstruction> SceneView::propAlong(const Ray& ray, float distance, bool anyWillDo) const {
  std::optional<Obstruction> first;
  Least least{infinity};
  const float asked = distance;
  float length = distance;
  const auto offer = [&](const Solid& solid, uint64_t rank) {
    if (distance == infinity && !anyWillDo) distance = distanceToSky(ray.origin);
    const float far = distance == infinity ? distancePast(solid, ray.origin) : distance;
    const auto hit = solid.hit(ray.origin, ray.direction * far, 0);
    if (!hit || !least.takes(hit->share, rank)) return;
    first = {far * hit->share, solid.block, solid, hit->normal};
    if (anyWillDo) length = -1;
  };
  const auto offerSheet = [&](std::optional<float> along, uint16_t block, uint64_t rank) {
    if (along && distance == infinity && !anyWillDo) distance = distanceToSky(ray.origin);
    if (!along || *along > distance || !least.takes(*along / distance, rank)) return;
    first = {*along, block};
    if (anyWillDo) length = -1;
  };
  const Fixtures& fixtures = scene_->fixtures();
  const Vec3 origin(viewpoint_.origin);
  fixtures.propIndex().forEachAlong(
      {ray.origin + origin, ray.direction}, length, roundingAt(origin) + roundingAt(ray.origin),
      [&](uint32_t number) { offer(fixtures.prop(number, viewpoint_.origin), number); });
  if (viewpoint_.shadedBy != Heeded::Fixtures && scene_->grownProps_ != 0) {
    visitBodies(true, ray, length, [&](const BodySet& set, Owner owner, uint32_t number, const Ray& local) {
      const uint64_t rank = rankOf(set, owner, number);
      set[number].isSolid() ? offer(solidIn(set, owner, number, viewpoint_.origin), rank)
                            : offerSheet(set[number].sheetAlong(local), owner.block, rank);
    });
  }
  if (!hasSites() || (first && anyWillDo)) return first;
  const auto site = siteAlong(ray, first ? first->distance : asked, anyWillDo);
  return site && (!first || site->distance < first->distance) ? site : first;
}

std::optional<Obstruction> SceneView::grownAlong(const Ray& ray, float distance, uint32_t ownStrand,
                                                 bool anyWillDo) const {
  std::optional<Obstruction> first;
  Least least{distance};
  visitBodies(false, ray, least.value,
              [&](const BodySet& set, Owner owner, uint32_t number, const Ray& local) {
                const Body& body = set[number];
                if (ownStrand != Body::noStrand && body.strand() == ownStrand) return;
                Obstruction met{infinity, owner.block};
                if (body.isSolid()) {
                  const Solid& solid = met.solid.emplace(solidIn(set, owner, number, viewpoint_.origin));
                  const float past = distancePast(solid, ray.origin);
                  const auto hit = solid.hit(ray.origin, ray.direction * past, 0);
                  if (!hit || hasGrownRound(solid, ray.origin)) return;
                  met.distance = hit->share * past;
                  met.normal = hit->normal;
                } else {
                  met.distance = body.sheetAlong(local).value_or(infinity);
                }
                if (met.distance == infinity || !least.takes(met.distance, rankOf(set, owner, number)))
                  return;
                first = met;
                if (anyWillDo) least.value = -1;
              });
  return first;
}

std::optional<Obstruction> SceneView::obstruction(const Ray& ray, float distance, uint32_t ownStrand) const {
  if (viewpoint_.shadedBy == Heeded::Nothing) return {};
  const auto prop = propAlong(ray, distance, false);
  if (viewpoint_.shadedBy != Heeded::All || scene_->sets_.empty()) return prop;
  const auto grown = grownAlong(ray, prop ? prop->distance : distance, ownStrand, false);
  return grown ? grown : prop;
}

bool SceneView::isShaded(const Ray& ray, float distance) const {
  if (viewpoint_.shadedBy == Heeded::Nothing) return false;
  return propAlong(ray, distance, true) ||
         (viewpoint_.shadedBy == Heeded::All && grownAlong(ray, distance, Body::noStrand, true));
}

}  // namespace pleach
