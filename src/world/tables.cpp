#include "world/tables.hpp"

namespace pleach {

FitnessKind::FitnessKind()
    : Kind("fitness", "What automatic evolution rewards. Each number weighs one term.") {
  roles.shadedBy = shadedBy.byNumber();
  hasDaylight = true;
}
const FitnessKind fitnessKind;

ViewKind::ViewKind() : Kind("view", "A saved place of the camera.") {}
const ViewKind viewKind;

}  // namespace pleach
