#include "world/tables.hpp"

namespace pleach {

FitnessKind::FitnessKind()
    : Kind("fitness", "What automatic evolution rewards. Each number weighs one term.") {}
const FitnessKind fitnessKind;

ViewKind::ViewKind() : Kind("view", "A saved place of the camera.") {}
const ViewKind viewKind;

}  // namespace pleach
