// A climber's shoot holds on in one of three ways. With nothing to hold it searches, until its own weight
// takes it down onto whatever is below.
#include <algorithm>
#include <cmath>
#include <optional>

#include "models/plant/seasonal/seasonal_tip.hpp"
#include "models/plant/stake.hpp"

namespace pleach {
namespace {

using Habit = PlantKind::Habit;

// In metres.
constexpr float lengthOfATurn = 0.2F;  // Round a thin upright, and of the searching circle twice that.
constexpr float graspOfAStem = 0.05F, graspOfATendril = 0.12F;
constexpr float preference =
    0.08F;  // How much nearer the way that it would rather take seems, at a crossing.
constexpr float shyAfterAnEnd = 0.25F;
constexpr float longestStrandOfANet = 2 * lengthOfATurn;

constexpr float cosAligned = 0.7F, cosInLine = 0.9F;
constexpr float cosSharpestTurn = 0.8F;

float graspOf(const PlantTraits& traits) {
  return traits.clearance() +
         (traits.habit == Habit::Tendrils ? graspOfATendril : graspOfAStem) * traits.metre;
}

bool follows(const SeasonalTip& tip, const Stake& stake) {
  return tip.holds != 0 && std::abs(glm::dot(tip.bearing, stake.axis)) > cosAligned;
}

// Up, if it is steep. Else onward, or toward light and room.
Vec3 wayAlong(const Stake& stake, const SeasonalTip& tip, Vec3 position, float grasp) {
  const auto toward = [&stake](Vec3 wish) {
    return glm::dot(wish, stake.axis) < 0 ? -stake.axis : stake.axis;
  };
  if (stake.isSteep()) return toward(up);
  if (follows(tip, stake)) return toward(tip.bearing);
  if (const float along = stake.along(position);
      std::abs(along) > stake.half - 2 * grasp && stake.half > 2 * grasp)
    return toward(-along * stake.axis);
  return toward(tip.heading + tip.crowd.away + tip.exposure.toward + tip.drift * 0.5F);
}

// At a crossing it mostly keeps to an upright, and as often as not leaves a level wire for one.
float handicapOfStake(const Stake& stake, const SeasonalTip& tip, Vec3 position, const PlantTraits& traits) {
  const Vec3 way = wayAlong(stake, tip, position, graspOf(traits));
  if (glm::dot(position - stake.centre, way) > stake.half - traits.radius) return infinity;
  if (tip.holds == 0) return stake.isSteep() ? 0 : preference * traits.metre;
  const bool turns = tip.drift.x > (std::abs(tip.bearing.y) > 0.35F ? 0.8F : 0.45F);
  return follows(tip, stake) == turns ? preference * traits.metre : 0;
}

// Not a site's face, nor a stem that is hardly thicker than its own.
std::optional<Stake> firmStakeOf(const Solid& solid, const PlantTraits& traits) {
  const auto stake = solid.form == Solid::Form::Face ? std::nullopt : stakeOf(solid, traits.species.girth);
  return stake && solid.grown && stake->radius < 1.5F * traits.radius ? std::nullopt : stake;
}

std::optional<Support> stakeNear(const SeasonalTip& tip, Vec3 position, float range,
                                 const PlantTraits& traits, const SceneView& scene) {
  const float girth = traits.species.girth;
  const auto prop = scene.nearest(position, range, [&](const Solid& solid) {
    const auto stake = firmStakeOf(solid, traits);
    return stake ? handicapOfStake(*stake, tip, position, traits) : infinity;
  });
  const auto site = scene.isOpen() ? std::nullopt
                                   : scene.siteNear(position, prop ? prop->distance : range, graspOf(traits));
  const auto stake = site ? stakeAt(*site, girth, scene) : std::nullopt;
  return stake && handicapOfStake(*stake, tip, position, traits) < infinity ? site : prop;
}

// It lets go under a ceiling, and where it has gone over an edge and is on its way down.
std::optional<Support> surfaceNear(const SeasonalTip& tip, Vec3 position, float range,
                                   const PlantTraits& traits, const SceneView& scene) {
  const auto surface = scene.nearest(
      position, range,
      [&traits](const Solid& solid) {
        return solid.round() && solid.half.x < 0.01F * traits.metre ? infinity : 0;
      },
      graspOf(traits));
  const bool hangs =
      surface && (surface->normal.y < -0.6F || (tip.heading.y < -0.6F && surface->normal.y < 0.5F));
  return hangs ? std::nullopt : surface;
}

Vec3 cleared(Vec3 position, Vec3 move, const PlantState& plant, const SceneView& scene,
             Vec3* touched = nullptr) {
  const PlantTraits& traits = plant.traits;
  const float lowest = std::min(groundOf(plant) + traits.clearance() - position.y, 0.0F);
  if (move.y < lowest) {
    move = unit(level(move), unit(level(position), {1, 0, 0})) *
               std::sqrt(std::max(lengthSquared(move) - lowest * lowest, 0.0F)) +
           up * lowest;
    if (touched != nullptr) *touched = up;
  }
  const Slide slide = scene.slide(position, move, traits.clearance() * 0.6F,
                                  [&traits](const Solid& solid) { return stopsShoots(solid, traits); });
  if (touched != nullptr && slide.touched) *touched = slide.normal;
  return slide.move;
}

// A chord of the helix. Its ends stand off so far that its middle just clears the stake.
Stride twine(SeasonalTip& tip, const Stake& stake, Vec3 position, const PlantTraits& traits) {
  constexpr float angle = 1.25F, cosHalfAngle = 0.81F;
  const float radius = stake.radius + traits.clearance();
  const float turnLength = std::max(lengthOfATurn * traits.metre, 7 * radius) * (stake.isSteep() ? 1 : 1.8F);
  const float hand = traits.twining < 0 ? -1 : 1;
  const Vec3 outward = rotationAbout(tip.bearing, hand * angle) * stake.outward(position);
  const float rise = turnLength * angle / static_cast<float>(2 * math::pi) * (1 + 0.25F * tip.drift.z);
  return {stake.centre + stake.axis * stake.along(position) + tip.bearing * rise +
          outward * (radius / cosHalfAngle) - position};
}

// As the pieces of one wire or bough do.
bool carriesOn(const Stake& piece, const Stake& other) {
  const Vec3 between = other.centre - piece.centre;
  return std::abs(glm::dot(piece.axis, other.axis)) > cosInLine &&
         std::abs(glm::dot(piece.axis, between)) >= cosInLine * glm::length(between);
}

// A net's strands are too short to wind round. It weaves in and out, up to the next one that lies across its
// way. Nothing if it is not on a net, or is at the top.
std::optional<Stride> weave(const SeasonalTip& tip, const TipUrges& urges, Vec3 position,
                            const PlantTraits& traits, const SceneView& scene) {
  const auto strandOf = [&traits](const Solid& solid) {
    const auto stake = firmStakeOf(solid, traits);
    return stake && 2 * stake->half < longestStrandOfANet * traits.metre ? stake : std::nullopt;
  };
  const auto held = strandOf(urges.held.solid);
  if (!held) return {};
  const float turn = lengthOfATurn * traits.metre;
  const Vec3 aside = level(tip.drift + urges.room) * (tip.order == 0 ? 0.6F : 1.5F);
  const Vec3 aim = position + unit(up + aside) * (turn / 2);
  const auto next = scene.nearest(aim, turn, [&](const Solid& solid) {
    const auto strand = strandOf(solid);
    return strand && std::abs(strand->axis.y) < cosAligned && !carriesOn(*held, *strand) &&
                   strand->nearestTo(aim).y > position.y + strand->radius + traits.clearance()
               ? 0
               : infinity;
  });
  const auto strand = next ? strandOf(next->solid) : std::nullopt;
  if (!strand) return {};
  const Vec3 crossing = strand->nearestTo(aim), face = unit(glm::cross(strand->axis, up));
  const bool passesThrough = tip.drift.y > 0;
  const float side = (glm::dot(position - crossing, face) > 0) == passesThrough ? -1 : 1;
  return Stride{crossing + face * (side * (strand->radius + 2 * traits.clearance())) - position};
}

// The stem zigzags beside what its tendrils hold.
Stride catchHold(SeasonalTip& tip, const Stake& stake, Vec3 position, const PlantTraits& traits) {
  const Vec3 outward =
      unit(stake.outward(position) + across(tip.drift, stake.axis) * 0.7F, stake.outward(position));
  const Vec3 abreast =
      stake.centre + stake.axis * stake.along(position) + tip.bearing * traits.species.internode;
  Stride stride{abreast + outward * (stake.radius + traits.clearance() + 0.035F * traits.metre) - position};
  if (tip.drift.z > -0.3F && std::abs(stake.along(abreast)) < stake.half)
    stride.tendril =
        abreast + tip.bearing * (0.02F * traits.metre) + outward * (stake.radius + traits.radius / 2);
  return stride;
}

// It steps along the face, and then back onto whatever is nearest, which takes it round a corner.
Stride cling(SeasonalTip& tip, const TipUrges& urges, Vec3 position, const PlantState& plant,
             const SceneView& scene) {
  const PlantTraits& traits = plant.traits;
  const Vec3 normal = urges.held.normal;
  const float length = traits.species.internode;
  tip.heading = unit(unit(across(tip.heading, normal)) + across(urges.sum() + urges.room, normal) *
                                                             std::min(2.5F * length / traits.metre, 0.5F),
                     perpendicular(normal));
  const Vec3 ahead = cleared(position, tip.heading * length, plant, scene);
  const auto there = surfaceNear({}, position + ahead, length + graspOf(traits), traits, scene);
  if (!there) return {ahead};
  const Vec3 onto = ahead - there->normal * (there->distance - 1.5F * traits.clearance());
  if (const Vec3 move = cleared(position, onto, plant, scene); move == onto) return {move};
  return {ahead};
}

Stride search(SeasonalTip& tip, const TipUrges& urges, Vec3 position, const PlantState& plant,
              const SceneView& scene) {
  const PlantTraits& traits = plant.traits;
  float length = std::min(traits.species.internode, traits.species.reach / 4);
  Vec3 wanted = unit(tip.heading + (urges.sum() + urges.weight + urges.room) * (4 * length / traits.metre),
                     tip.heading);
  if (urges.support != Vec3(0)) {
    length = std::min(length, std::max(urges.held.distance - traits.clearance(), length / 3));
  } else if (glm::dot(wanted, tip.heading) < cosSharpestTurn) {
    wanted = tip.heading * cosSharpestTurn + unit(across(wanted, tip.heading), perpendicular(tip.heading)) *
                                                 std::sqrt(1 - cosSharpestTurn * cosSharpestTurn);
  }
  Vec3 touched(0);
  Vec3 move = cleared(position, wanted * length, plant, scene, &touched);
  if (lengthSquared(move) < length * length / 4) {
    const Vec3 aside =
        unit(across(tip.heading + tip.drift * 0.3F, touched), perpendicular(touched)) + touched * 0.05F;
    move = cleared(position, aside * length, plant, scene);
  }
  if (urges.support == Vec3(0) && tip.free < 0) tip.free = tip.loose = 0;
  tip.free += length;
  // What lies on something carries no more than it can hold level.
  if (touched.y > 0.5F) tip.free = std::min(tip.free, 0.8F * traits.species.reach);
  const bool borne =
      move.y < -0.8F * length || (touched.y > 0.5F && position.y > groundOf(plant) + graspOf(traits));
  tip.loose += borne ? length / 4 : length;
  tip.shy -= length;
  return {lengthSquared(move) < length * length / 25 ? Vec3(0) : move};
}

}  // namespace

TipUrges urgesOnClimber(const SeasonalTip& tip, const PlantState& plant, const SceneView& scene) {
  const PlantTraits& traits = plant.traits;
  const Species& species = traits.species;
  const Vec3 position = plant.skeleton.endOf(tip.node);
  TipUrges urges{.gravity = up * (traits.gravitropism * (tip.order == 0 ? 1 : 0.4F)),
                 .light = clampLength(tip.exposure.toward, 3) * (2 * traits.phototropism),
                 .wander = tip.drift * traits.wander,
                 .wind = scene.wind * 0.6F,

                 .room = clampLength(tip.crowd.away, 1) * 0.6F};
  // From the nursery, it is led on a cane to any support that it is long enough for.
  const float grasp = graspOf(traits);
  const float range = grasp + (tip.holds != 0 ? 0
                               : tip.free < 0 ? species.stock
                                              : std::min(tip.free + species.reach / 3, species.reach));
  const auto support = tip.shy > 0 ? std::nullopt
                                   : (traits.habit == Habit::Clinger ? surfaceNear : stakeNear)(
                                         tip, position, range, traits, scene);
  if (support) urges.held = *support;
  if (support && support->distance <= grasp) {
    urges.grip = traits.habit == Habit::Twiner     ? Grip::Twining
                 : traits.habit == Habit::Tendrils ? Grip::Catching
                                                   : Grip::Creeping;
    return urges;
  }
  if (support) urges.support = support->normal * (-4 * (1 - support->distance / range / 2));
  // The moment of a cantilever's own weight goes as the square of its length.
  const float load = std::max(tip.free, 0.0F) / (0.7F * species.reach);
  urges.weight = up * (-std::min(load * load, 5.0F) * traits.bending * (tip.order == 0 ? 1 : 0.6F));
  const float circling =
      (traits.twining < 0 ? -1.0F : 1.0F) * (tip.free + tip.loose) / (lengthOfATurn * traits.metre) * 90;
  if (traits.habit == Habit::Twiner) urges.wander += directionOfBearing(tip.firstCircle - circling) * 0.6F;
  return urges;
}

Stride strideOfClimber(SeasonalTip& tip, const TipUrges& urges, const PlantState& plant,
                       const SceneView& scene) {
  const PlantTraits& traits = plant.traits;
  const Vec3 position = plant.skeleton.endOf(tip.node);
  Stride stride;
  if (urges.grip == Grip::Creeping) {
    stride = cling(tip, urges, position, plant, scene);
  } else if (const auto stake =
                 urges.grip == Grip::Free ? std::nullopt : stakeAt(urges.held, traits.species.girth, scene)) {
    const bool twines = urges.grip == Grip::Twining;
    const auto woven = twines ? weave(tip, urges, position, traits, scene) : std::nullopt;
    tip.bearing = woven ? up : wayAlong(*stake, tip, position, graspOf(traits));
    stride = woven ? *woven : (twines ? twine : catchHold)(tip, *stake, position, traits);
    const Vec3 move = cleared(position, stride.move, plant, scene);
    if (move != stride.move) stride = {lengthSquared(move) < lengthSquared(stride.move) / 9 ? Vec3(0) : move};
  }
  if (lengthSquared(stride.move) > traits.radius * traits.radius) {
    tip.holds = 1;
    tip.free = tip.loose = 0;
  } else {
    if (tip.holds != 0 || urges.grip != Grip::Free) tip.shy = shyAfterAnEnd * traits.metre;
    tip.holds = 0;
    stride = search(tip, urges, position, plant, scene);
  }
  tip.heading = unit(stride.move, tip.heading);
  return stride;
}

}  // namespace pleach
