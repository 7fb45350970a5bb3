#include "models/plant/plant.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "models/plant/tables.hpp"

namespace pleach {
namespace {

constexpr float goldenAngle = 2.39996323F;
constexpr float cosSharpestInNode = 0.97F;
constexpr int budsWoken = 2;

uint32_t kindNumber(const std::string& name) {
  return static_cast<uint32_t>(std::find(tipKindNames.begin(), tipKindNames.end(), name) -
                               tipKindNames.begin());
}

Viewpoint viewpointOfCopy(Owner owner, Point offset, const PlantTraits& traits, const Context& context) {
  Viewpoint viewpoint = viewpointOf(*context.blocks[owner.block], owner);
  viewpoint.origin += offset;
  viewpoint.origin += SceneView(context.scene, context.growth.step, viewpoint).footing(traits.clearance());
  return viewpoint;
}

}  // namespace

Plant::Plant(Owner owner, Point offset, const Context& context)
    : block_(owner.block),
      sown_(context.growth.step),
      traits_(*context.blocks[block_]),
      viewpoint_(viewpointOfCopy(owner, offset, traits_, context)),
      random_(context.blocks.design().seed(), context.blocks[block_]->streamOfCopy(owner.copy)),
      grammar_(std::make_shared<const Grammar>(context.blocks[block_]->rules, kindNumber)),
      skeleton_(block_, viewpoint_.origin, traits_) {
  Growth& growth = context.growth;
  const Grammar::Production axiom =
      Grammar::produce(context.blocks[block_]->word(plantKind.axiom), kindNumber);
  Tip seed{.heading = traits_.toward,
           .bearing = Vec3(0),
           .node = Node::none,
           .phase = random_.signedFraction() * 3.14F};
  for (const Grammar::Run& run : axiom.successor) {
    for (uint32_t i = 0; i < run.count && !growth.stopped(); ++i) {
      // Several stems leave the ground as a bowl, from its middle outward.
      const float outward = std::sqrt(static_cast<float>(born_.size()) / static_cast<float>(axiom.length));
      bear(seed, static_cast<TipKind>(run.symbol), 1.3F * traits_.angle * outward, growth);
    }
  }
  tips_.swap(born_);
  growth.shapes.bounds.include(skeleton_.placed(Vec3(0)), traits_.radius);
}

void Plant::step(const Canopy& canopy, const Context& context) {
  Growth& growth = context.growth;
  const SceneView scene(context.scene, growth.step - 1, viewpoint_);
  const uint64_t perTip =
      scene.checksPerPoint() + (traits_.estimatesShade ? scene.lights.size() * canopy.size() : 0);
  if (!growth.admitWork(tips_.size() * perTip + skeleton_.livingCount() * (scene.usualChecks() + 1))) return;
  light_ = 0;
  const size_t before = tips_.size();
  size_t kept = 0;
  bool affordable = true;
  for (Tip& tip : tips_) {
    if (!affordable || grow(tip, scene, canopy, growth)) tips_[kept++] = tip;
    if (const uint64_t checks = scene.takeCrowding(); checks != 0) affordable = growth.admitWork(checks);
  }
  light_ /= static_cast<float>(std::max<size_t>(before, 1));
  growth.releaseAgents(before - kept);
  tips_.resize(kept);
  tips_.insert(tips_.end(), born_.begin(), born_.end());
  born_.clear();

  skeleton_.mature(traits_, scene, growth);
  for (Tip& tip : tips_) {
    if (const Living* wood = tip.node < 0 ? nullptr : skeleton_.living(tip.node))
      tip.heading = wood->turn * tip.heading;
  }
  growth.admitWork(scene.takeCrowding() * skeleton_.livingCount());
  embody(context);
}

void Plant::embody(const Context& context) {
  skeleton_.embody(context.scene.bodiesIfKept(viewpoint_.owner, origin()), traits_, context.growth);
}

bool Plant::grow(Tip& tip, const SceneView& scene, const Canopy& canopy, Growth& growth) {
  const Vec3 position = skeleton_.endOf(tip.node);
  tip.drift = tip.drift * 0.9F + random_.inCube() * 0.6F;
  const TipUrges urges = urgesOn(tip, position, traits_, scene, askerOf(tip, canopy));
  light_ += urges.illumination.amount;
  const bool grew = lengthen(tip, advance(tip, position, urges, traits_, scene), urges, scene, growth);
  ++tip.age;
  const bool spent = lifeOf(tip) != 0 && tip.age >= lifeOf(tip);
  if (!grew) return !spent;
  if (++tip.sinceLeaf >= traits_.leafEvery || spent) leaf(tip, urges, growth);

  const Illumination& light = urges.illumination;
  const float food = light.shaded ? 0.5F : 1 + std::min(light.amount, 1.0F) / 2;
  if (growth.step - sown_ >= traits_.trunk)
    tip.nutrition += traits_.branching / 100 * food / (1 + 0.5F * tip.order);
  // A side shoot's rule has a last chance as it ends, which is where flowers come.
  if (tip.nutrition >= 1 || (spent && traits_.branching > 0)) return branch(tip, growth) && !spent;
  return !spent;
}

// A node takes a few steps of growth, or fewer where it would cut a corner.
bool Plant::lengthen(Tip& tip, Vec3 move, const TipUrges& urges, const SceneView& scene, Growth& growth) {
  const Vec3 end = skeleton_.endOf(tip.node) + move;
  if (end == skeleton_.endOf(tip.node)) return false;
  const Living* wood = tip.node < 0 ? nullptr : skeleton_.living(tip.node);
  const bool extends = wood != nullptr && wood->steps < stepsPerNode &&
                       skeleton_.node(tip.node).firstChild == Node::none &&
                       growth.shapes.segments[skeleton_.node(tip.node).segment].strand == tip.strand &&
                       glm::dot(unit(wood->end - wood->start), unit(move)) > cosSharpestInNode &&
                       !scene.firstHit(wood->start, end - wood->start, traits_.clearance() * 0.7F);
  if (!extends) {
    if (!growth.admitSegment()) return false;
    tip.node = skeleton_.sprout(tip.node, tip.strand, tip.order, urges.illumination.amount, growth);
  }
  skeleton_.extend(tip.node, end, urges.grip != Grip::Free);
  return true;
}

// Successive leaves and shoots stand a golden angle apart.
Vec3 Plant::aroundStem(Tip& tip) {
  tip.phase = std::fmod(tip.phase + goldenAngle + 0.25F * random_.signedFraction(), 6.2831853F);
  return rotationAbout(tip.heading, tip.phase) * perpendicular(tip.heading);
}

// A leaf holds its face to the sky and the light, or away from what its stem clings to.
void Plant::leaf(Tip& tip, const TipUrges& urges, Growth& growth) {
  if (!traits_.leaf || skeleton_.node(tip.node).leaf != Node::none) return;
  tip.sinceLeaf = 0;
  const Vec3 side = aroundStem(tip);
  const Vec3 variety = random_.inCube();
  Vec3 direction = unit(side + tip.heading * 0.5F - up * 0.25F + variety * 0.2F, side);
  Vec3 face = up + unit(urges.illumination.toward) * 0.4F + variety * 0.4F;
  if (urges.grip != Grip::Free) {
    const Vec3 out = urges.held.normal;
    direction = unit(across(side - up * 0.45F, out) + out * (urges.grip == Grip::Twining ? 1.1F : 0.4F), out);
    face = out + face * 0.5F;
  }
  const Color color = blend(traits_.leafColor, variety.x > 0 ? traits_.shootColor : rgb(0x0c2410),
                            0.35F * std::abs(variety.x));
  skeleton_.addLeaf(tip.node, rotationFacing(direction, face), traits_.leafSize * (1 + 0.25F * variety.y),
                    color, traits_, growth);
}

// The first symbol like the tip's own is the tip itself, going on. Returns whether there was one.
bool Plant::branch(Tip& tip, Growth& growth) {
  const bool ending = tip.nutrition < 1;
  tip.nutrition = 0.2F * random_.signedFraction();
  const Grammar::Production* production = grammar_->choose(static_cast<uint32_t>(tip.kind), random_);
  if (production == nullptr) return true;
  tip.rule = ruleMark(production->rule);
  bool goesOn = false;
  for (const Grammar::Run& run : production->successor) {
    const auto kind = static_cast<TipKind>(run.symbol);
    for (uint32_t i = 0; i < run.count && !growth.stopped(); ++i) {
      if (kind == tip.kind && !goesOn) {
        goesOn = true;
      } else if (!ending || kind == TipKind::Flower) {
        bear(tip, kind, traits_.angle * (1 + 0.2F * random_.signedFraction()), growth);
      }
    }
  }
  return goesOn;
}

void Plant::bear(Tip& parent, TipKind kind, float angle, Growth& growth) {
  const Vec3 heading = parent.heading * math::cos(angle) + aroundStem(parent) * math::sin(angle);
  if (kind == TipKind::Flower) {
    if (parent.node >= 0)
      skeleton_.addFlower(parent.node, heading * (0.16F * traits_.leafSize), rotationBetween(up, heading),
                          traits_, growth);
    return;
  }
  if (!growth.admitAgents(1)) return;
  const bool side = kind == TipKind::Side;
  const uint32_t whole = lifeOf(parent);
  const uint32_t left = whole > parent.age ? whole - parent.age : 1;
  uint32_t life = whole == 0 || parent.node < 0 ? 0 : left;
  if (side) {
    // Later shoots are shorter, which tapers the crown.
    const float youth = whole == 0 ? 1 : 0.25F + 0.75F * static_cast<float>(left) / static_cast<float>(whole);
    const float usual =
        parent.order == 0 ? static_cast<float>(traits_.sideLife) : static_cast<float>(whole) * traits_.vigor;
    life = 1 + static_cast<uint32_t>(usual * youth * (1 + 0.2F * random_.signedFraction()));
  }
  born_.push_back({.heading = heading,
                   .bearing = angle == 0 ? Vec3(0) : heading,
                   .node = parent.node,
                   .strand = growth.newStrand(),
                   .life = life,
                   .phase = parent.phase,
                   .order = static_cast<uint16_t>(parent.order + (side ? 1 : 0)),
                   .kind = kind,
                   .rule = parent.rule});
}

float Plant::distanceTo(Point point) const {
  const int32_t node = skeleton_.nearest(point - origin());
  return node == Node::none ? infinity : glm::distance(Vec3(point - origin()), skeleton_.middleOf(node));
}

void Plant::prune(Point point, const Context& context) {
  Growth& growth = context.growth;
  const int32_t node = skeleton_.nearest(point - origin());
  if (node == Node::none) return;
  skeleton_.cut(node, traits_, growth);
  growth.releaseAgents(std::erase_if(
      tips_, [this](const Tip& tip) { return tip.node >= 0 && skeleton_.node(tip.node).cut != 0; }));
  wakeBuds(skeleton_.node(node).parent, skeleton_.node(node).order, growth);
  embody(context);
}

// The buds take over the role of the shoot that was cut, with a new life. A shoot cut off at its
// very base has none left.
void Plant::wakeBuds(int32_t stump, uint16_t order, Growth& growth) {
  Tip stem{.phase = random_.signedFraction() * 3.14F};
  int32_t node = stump;
  for (int bud = 0; bud < budsWoken && (node < 0 ? order == 0 : skeleton_.node(node).order == order); ++bud) {
    const int32_t below = node < 0 ? node : skeleton_.node(node).parent;
    stem.heading = unit(skeleton_.endOf(node) - skeleton_.endOf(below), traits_.toward);
    stem.node = node;
    bear(stem, order == 0 ? TipKind::Tip : TipKind::Side, 0.8F * traits_.angle, growth);
    if (growth.stopped()) break;
    if (order == 0) born_.back().bearing = Vec3(0);
    born_.back().order = order;
    node = below;
  }
  tips_.insert(tips_.end(), born_.begin(), born_.end());
  born_.clear();
}

void Plant::disband(const Context& context) {
  Growth& growth = context.growth;
  skeleton_.cutAll(traits_, growth);
  embody(context);
  growth.releaseAgents(tips_.size());
}

void Plant::show(Shapes& shapes) const {
  for (const Tip& tip : tips_) {
    shapes.add(Layer::MovingAgents, block_,
               {skeleton_.placed(skeleton_.endOf(tip.node)), traits_.shootColor,
                traits_.radius * Vec3(0.8F, 4, 0.8F), 0, rotationBetween(up, tip.heading)});
  }
}

void Plant::list(std::vector<AgentRecord>& records) const {
  for (const Tip& tip : tips_) {
    const float spent =
        lifeOf(tip) == 0 ? 0 : std::min(static_cast<float>(tip.age) / static_cast<float>(lifeOf(tip)), 1.0F);
    records.push_back({block_, block_, skeleton_.placed(skeleton_.endOf(tip.node)), 1 - spent});
  }
}

void Plant::addTo(Digest& digest) const {
  digest.add(random_.state());
  digest.add(std::span<const Tip>(tips_));
  skeleton_.addTo(digest);
}

size_t Plant::bytesApartFrom(const Plant* other) const {
  return sizeof(Plant) + tips_.size() * sizeof(Tip) +
         skeleton_.bytesApartFrom(other != nullptr ? &other->skeleton_ : nullptr);
}

}  // namespace pleach
