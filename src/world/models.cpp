// The one list of models. A new one goes at its end.
#include "world/models.hpp"

#include <vector>

#include "models/braid/model.hpp"
#include "models/lsystem/model.hpp"
#include "models/meadow/model.hpp"
#include "models/plant/model.hpp"
#include "models/swarm/model.hpp"

namespace pleach {

std::span<const ModelType* const> modelTypes() {
  // clang-format off
  static const std::vector<const ModelType*> types{
      &SwarmModel::type,
      &PlantModel::type,
      &BraidModel::type,
      &MeadowModel::type,
      &LSystemModel::type,
  };
  // clang-format on
  return types;
}

}  // namespace pleach
