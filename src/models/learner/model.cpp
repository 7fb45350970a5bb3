#include "models/learner/model.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <span>
#include <string>

#include "growth/network/readouts.hpp"
#include "shapes/ball.hpp"

namespace pleach {

// A link starts from the same weight in every genome that has it. None may join an input to an output.
Learner::Learner(size_t block, const Context& context)
    : block_(static_cast<uint16_t>(block)),
      origin_(context.blocks[block]->place()),
      metre_(1 / context.blocks.design().metresPerUnit()),
      strand_(context.growth.newStrand()),
      patterns_(context.blocks[block]->integer(learnerKind.patterns)) {
  const Block& learner = *context.blocks[block];
  const std::string& genome = learner.text(learnerKind.genome);
  const Network wiring =
      genome.empty() ? Network{2 * patterns_}
                     : *networkOf(learnerKind.encodingOf(learner), genome, learnerKind.portsOf(learner));
  network_.biases.resize(wiring.neurons);
  for (const Network::Link& link : wiring.links) {
    if (link.to < patterns_ || (link.from < patterns_ && link.to >= wiring.neurons - patterns_)) continue;
    Random random(uint64_t{context.blocks.design().seed()} << 16 | link.from << 8 | link.to, "weight");
    network_.links.push_back({link.from, link.to, random.signedFraction()});
  }
}

std::vector<float> Learner::pattern(size_t index) const {
  std::vector<float> all(patterns_);
  all[index] = 1;
  return all;
}

void Learner::step(const Context& context) {
  const Block& learner = *context.blocks[block_];
  if (epoch_ >= learner.integer(learnerKind.epochs) || !context.growth.admitWork(links() * patterns_ / 8))
    return;
  for (size_t i = 0; i < patterns_; ++i) {
    const std::vector<float> shown = pattern(i);
    network_.learn(shown, shown, learner.number(learnerKind.rate));
  }
  ++epoch_;
}

double Learner::squaredError() const {
  double sum = 0;
  for (size_t i = 0; i < patterns_; ++i) {
    const std::vector<float> targets = pattern(i), activations = network_.respond(targets);
    for (size_t output = 0; output < patterns_; ++output) {
      const double miss = activations[activations.size() - patterns_ + output] - targets[output];
      sum += miss * miss;
    }
  }
  return sum;
}

// The inputs are a ring at the foot, the outputs one at the top, and the rest a helix between.
Vec3 Learner::placeOf(size_t neuron) const {
  const size_t hidden = network_.biases.size() - 2 * patterns_;
  const bool isPort = neuron < patterns_ || neuron >= patterns_ + hidden;
  const double rise =
      isPort ? (neuron < patterns_ ? 0 : 1)
             : 0.2 + 0.6 * (static_cast<double>(neuron - patterns_) + 0.5) / static_cast<double>(hidden);
  const double angle =
      isPort ? 2 * math::pi * static_cast<double>(neuron < patterns_ ? neuron : neuron - hidden) / patterns_
             : 2.39996 * static_cast<double>(neuron);
  const double radius = isPort ? 0.3 : 0.5;
  return origin_ +
         Point(radius * math::cos(angle), 0.05 + 1.2 * rise, radius * math::sin(angle)) * double{metre_};
}

void Learner::show(Shapes& shapes) const {
  Shapes own;
  const std::vector<float> activations = activationsShown();
  for (size_t i = 0; i < activations.size(); ++i)
    addSmoothBall(own, placeOf(i), 0.04F * metre_, blend(rgb(0xe8e6dc), rgb(0xe08a10), activations[i]),
                  block_);
  for (const auto [from, to, weight] : network_.links) {
    const float radius = metre_ * (0.001F + 0.0015F * std::min(std::abs(weight), 8.0F));
    own.redrawn.push({placeOf(from), radius, placeOf(to), radius, -1,
                      static_cast<uint32_t>(own.redrawn.size()), rgb(weight > 0 ? 0xc98a3a : 0x4f7fb8),
                      block_});
  }
  shapes.append(own);
}

void Learner::showRest(Shapes& shapes) const {
  noteSmoothLook(shapes, block_);
  noteNetwork(shapes, block_, {patterns_, patterns_}, network_.links, activationsShown());
}

void Learner::findNearest(ProbeSearch& search, const Reading& /*world*/) const {
  search.consider(block_, strand_, placeOf(patterns_));
}

Explanation Learner::explain(const Reading& world) const {
  return {strand_, placeOf(patterns_), "Learner " + world.blocks[block_]->name,
          fmt::format("It has {} neurons and {} links. After {} epochs its squared error is {:.3g}.",
                      network_.biases.size(), links(), epoch_, squaredError())};
}

void Learner::addTo(Digest& digest) const {
  digest.add(std::span<const Network::Link>(network_.links));
  digest.add(std::span<const float>(network_.biases));
}

void LearnerModel::grow(const Context& context) {
  for (Learner& learner : members_) learner.step(context);
}

double LearnerModel::score() const {
  double sum = 0;
  for (const Learner& learner : members_) sum -= learner.squaredError();
  return sum;
}

void LearnerModel::showRest(const Reading& /*world*/, Shapes& shapes) const {
  for (const Learner& learner : members_) learner.showRest(shapes);
}

size_t LearnerModel::redrawnSegments() const {
  size_t count = 0;
  for (const Learner& learner : members_) count += learner.links() + learner.neurons();
  return count;
}

}  // namespace pleach
