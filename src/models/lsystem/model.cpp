#include "models/lsystem/model.hpp"

#include <cstddef>

#include "models/lsystem/tables.hpp"

namespace pleach {

const ModelType LSystemModel::type{{&lsystemKind}, create};

void LSystemModel::grow(const Context& context) {
  for (LSystem& system : members_) system.step(context);
}

void LSystemModel::show(Shapes& shapes) const { shapes.append(figures_->compose(members_)); }

size_t LSystemModel::redrawnSegments() const {
  size_t count = 0;
  for (const LSystem& system : members_)
    count += (system.pose().start ? *system.pose().start : system.figure()).segments.size();
  return count;
}

}  // namespace pleach
