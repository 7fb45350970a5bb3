#include "models/walker/model.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "growth/network/readouts.hpp"
#include "shapes/ball.hpp"

namespace pleach {
namespace {

constexpr float standingHeight = 0.12F, lyingHeight = 0.055F;
constexpr size_t mostFootprints = 24;

Network networkOfWalker(const Block& walker) {
  if (walker.text(walkerKind.genome).empty()) return {walkerPorts.inputs + walkerPorts.outputs};
  return *networkOf(walkerKind.encodingOf(walker), walker.text(walkerKind.genome), walkerPorts);
}

}  // namespace

Walker::Walker(size_t block, const Context& context)
    : block_(static_cast<uint16_t>(block)),
      origin_(context.blocks[block]->place()),
      metre_(1 / context.blocks.design().metresPerUnit()),
      strand_(context.growth.newStrand()),
      network_(std::make_shared<const Network>(networkOfWalker(*context.blocks[block]))),
      activations_(network_->neurons),
      height_(standingHeight) {
  retune(context);
}

void Walker::step(Growth& growth) {
  if (!growth.admitWork(network_->links.size() / 4)) return;
  std::copy(legs_.angles.begin(), legs_.angles.end(), activations_.begin());
  network_->update(activations_, walkerPorts.inputs);
  const Legs before = legs_;
  legs_.work(std::span(activations_).last(walkerPorts.outputs));
  height_ = glm::mix(height_, legs_.stands() ? standingHeight : lyingHeight, 0.4F);
  for (size_t leg = 0; leg < legCount; ++leg) {
    raised_[leg] = glm::mix(raised_[leg], legs_.lifts[leg] > 0 ? 1.0F : 0.0F, 0.6F);
    if (before.lifts[leg] > 0 && legs_.lifts[leg] <= 0)
      footprints_.push_back(before.footOf(leg) + Vec2(before.walked, 0));
    if (footprints_.size() > mostFootprints) footprints_.erase(footprints_.begin());
  }
}

void Walker::show(Shapes& shapes) const {
  Shapes own;
  const auto add = [&](Vec3 from, float fromRadius, Vec3 to, float radius, Color color, bool goesOn) {
    const auto count = static_cast<uint32_t>(own.redrawn.size());
    own.redrawn.push({placed(from), fromRadius * metre_, placed(to), radius * metre_,
                      goesOn ? static_cast<int32_t>(count) - 1 : -1,
                      goesOn ? own.redrawn[count - 1].strand : count, color, block_});
    own.bounds.include(placed(to), 0.05F * metre_);
  };
  const auto along = [this](float x) { return centre() + Vec3(x, 0, 0); };
  add(along(-0.3F), 0.035F, along(-0.15F), 0.055F, color_, false);
  add(along(-0.15F), 0.055F, along(0.05F), 0.042F, color_, true);
  add(along(0.05F), 0.042F, along(0.2F), 0.046F, color_, true);
  add(along(0.27F), 0.04F, along(0.31F), 0.03F, blend(color_, rgb(0), 0.5F), false);
  for (size_t leg = 0; leg < legCount; ++leg) {
    const Vec2 tread = legs_.footOf(leg);
    const Vec3 hip = along(0.8F * Legs::hipOf(leg).x),
               foot(legs_.walked + tread.x, 0.008F + 0.06F * raised_[leg], tread.y);
    const Vec3 knee = glm::mix(hip, foot, 0.6F) + up * 0.11F;
    const Color color = blend(rgb(0x3a3029), rgb(0xe9a23b), raised_[leg]);
    add(hip, 0.015F, knee, 0.012F, color, false);
    add(knee, 0.012F, foot, 0.007F, color, true);
  }
  shapes.append(own);
}

void Walker::showRest(Shapes& shapes) const {
  for (const Vec2 print : footprints_)
    shapes.add(Layer::Guides, block_,
               {placed({print.x, 0, print.y}), rgb(0x6b5b4c), Vec3(0.012F, 0.002F, 0.012F) * metre_});
  for (const float side : {-1.0F, 1.0F})
    shapes.bounds.include(placed({legs_.walked + side * 0.7F, 0, side * 0.4F}));
  noteSmoothLook(shapes, block_);
  noteNetwork(shapes, block_, walkerPorts, network_->links, activations_);
}

void Walker::findNearest(ProbeSearch& search, const Reading& /*world*/) const {
  search.consider(block_, strand_, placed(centre()));
}

Explanation Walker::explain(const Reading& world) const {
  const auto down =
      std::count_if(legs_.lifts.begin(), legs_.lifts.end(), [](float lift) { return lift <= 0; });
  return {
      strand_, placed(centre()), "Walker " + world.blocks[block_]->name,
      fmt::format("It has walked {:.2f} m. {} feet are down, and {}. It has {} neurons besides its "
                  "senses and motors.",
                  legs_.walked, down,
                  legs_.stands() ? "carry it" : "do not enclose its centre, so it lies still", neurons())};
}

void Walker::addTo(Digest& digest) const {
  digest.add(std::span(&legs_, 1));
  digest.add(std::span<const float>(activations_));
}

void WalkerModel::grow(const Context& context) {
  for (Walker& walker : members_) walker.step(context.growth);
}

double WalkerModel::score() const {
  double sum = 0;
  for (const Walker& walker : members_) sum += walker.walked();
  return sum;
}

void WalkerModel::showRest(const Reading& /*world*/, Shapes& shapes) const {
  for (const Walker& walker : members_) walker.showRest(shapes);
}

}  // namespace pleach
