#include "world/schema.hpp"

#include "scene/tables.hpp"
#include "world/models.hpp"
#include "world/tables.hpp"

namespace pleach {

const Schema& schema() {
  static const Schema all = [] {
    Schema made;
    for (const ModelType* type : modelTypes())
      made.kinds.insert(made.kinds.end(), type->kinds.begin(), type->kinds.end());
    for (const Kind* kind : sceneKinds()) made.kinds.push_back(kind);
    made.kinds.insert(made.kinds.end(), {&fitnessKind, &viewKind});
    return made;
  }();
  return all;
}

}  // namespace pleach
