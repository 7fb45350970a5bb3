// What a creature shows and tells of itself.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "models/creature/creature.hpp"
#include "shapes/ball.hpp"

namespace pleach {

// A unit with a motor is warm, and the warmer the more that is bent.
void Creature::show(Shapes& shapes) const {
  Shapes own;
  const uint32_t gene = tuned_->integer(creatureKind.showGene);
  for (size_t i = 0; i < balls_.size(); ++i) {
    const Embryo::Unit& unit = embryo_.units[i];
    const float motor = trial_ ? trial_->record.motors[frame_ * balls_.size() + i] : 0;
    const bool lights =
        gene != 0 && gene <= genes_.size() && genes_[gene - 1].amount > 0 && unit.expresses(genes_[gene - 1]);
    const Color color = lights ? rgb(0x7be05a)
                        : gene == 0 && unit.mother >= 0 && unit.nerves.has(Neuron::Motor)
                            ? blend(rgb(0xf0c368), rgb(0xd9572b), (motor + 1) / 2)
                            : tuned_->color(creatureKind.color);
    addSmoothBall(own, placed(balls_[i].centre), balls_[i].radius * metre_, color, block_);
  }
  shapes.append(own);
  if (!trial_) return;
  const auto [at, rotation] = trial_->poseOf(balls_.size(), frame_);
  const float half = trial_->plan.terms.blockSide / 2 * metre_;
  shapes.add(Layer::Boxes, block_, {placed(at), rgb(0x9c7a54), Vec3(half), 0, rotation});
  shapes.bounds.include(placed(at), half);
}

// Room to grow in, and a square on the ground where the block was put down.
void Creature::showRest(Shapes& shapes) const {
  noteSmoothLook(shapes, block_);
  const float room = 7 * tuned_->number(creatureKind.radius);
  if (!trial_) return shapes.bounds.include({placed(Vec3(-room, 0, -room)), placed(Vec3(room))});
  const float half = trial_->plan.terms.blockSide / 2;
  for (const Vec3 side : {Vec3(1, 0, 0), Vec3(-1, 0, 0), Vec3(0, 0, 1), Vec3(0, 0, -1)}) {
    const Vec3 middle = placed(level(trial_->poseOf(balls_.size(), 0).at) + side * half);
    shapes.add(Layer::Guides, block_,
               {middle, rgb(0xd8447c), Vec3(half / 40, half, half / 40) * metre_, 0.5F,
                rotationBetween(up, glm::cross(up, side))});
    shapes.bounds.include(middle);
  }
}

void Creature::findNearest(ProbeSearch& search, const Reading& /*world*/) const {
  for (const Ball& ball : balls_) search.consider(block_, ball.strand, placed(ball.centre));
}

std::string Creature::stateOf(size_t index) const {
  constexpr std::array names{"touch", "angle", "bearing", "oscillator", "bias", "hidden", "motor"};
  const Embryo::Unit& unit = embryo_.units[index];
  std::vector<const char*> neurons;
  for (size_t kind = 0; kind < neuronKinds; ++kind) {
    if (unit.nerves.has(static_cast<Neuron>(kind))) neurons.push_back(names[kind]);
  }
  std::string state = unit.mother < 0 ? "It is the first."
                                      : fmt::format("It is {} unit {}.",
                                                    unit.nerves.has(Neuron::Motor) ? "hinged to" : "fixed to",
                                                    unit.mother + 1);
  state +=
      neurons.empty() ? " It has no neurons." : fmt::format(" Its neurons: {}.", fmt::join(neurons, ", "));
  if (!trial_) return state;
  if (!trial_->isSound()) return state + " A joint gives way in this trial, so it scores nothing.";
  return state +
         fmt::format(" The block has moved {:.0f} cm. Its genes are as growth left them.", 100 * pushed());
}

Explanation Creature::explain(uint32_t strand) const {
  const size_t index = std::find_if(balls_.begin(), balls_.end(),
                                    [strand](const Ball& ball) { return ball.strand == strand; }) -
                       balls_.begin();
  Explanation why{strand, placed(balls_[index].centre), fmt::format("Unit {} of {}", index + 1, tuned_->name),
                  stateOf(index)};
  for (size_t i = 0; i < genes_.size(); ++i) {
    std::vector<double> others = (*tuned_)[creatureKind.knockOut].numbers;
    const bool knockedOut = std::erase(others, static_cast<double>(i + 1)) != 0;
    if (!knockedOut) others.push_back(static_cast<double>(i + 1));
    why.genes.push_back({fmt::format("{}. {}", i + 1, genes_[i].inWords()),
                         embryo_.units[index].expresses(genes_[i]), knockedOut, tuned_->name,
                         std::string(creatureKind.knockOut.name()),
                         fmt::format("{}", fmt::join(others, " "))});
  }
  return why;
}

}  // namespace pleach
