#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "growth/population.hpp"
#include "models/plant/plant.hpp"
#include "models/plant/steering/controller.hpp"

namespace pleach {

class PlantModel : public Population<PlantModel, Plant> {
 public:
  static const ModelType type;

  static std::unique_ptr<Model> create(const Design& design);

  void act(const Event& event, const Context& context) override;
  void grow(const Context& context) override;
  void settle(std::span<const Event> events, const Context& context) override;
  void showRest(const Reading& world, Shapes& shapes) const override;
  Explanation explain(size_t block, uint32_t strand, const Reading& world) const override;

  void addTo(Digest& digest) const override;

  std::optional<Leader> leaderOf(size_t block) const;

 private:
  Canopy canopy() const;

  std::vector<Controller> controllers_;
};

}  // namespace pleach
