#include "models/plant/steering/goal.hpp"

namespace pleach {

std::optional<size_t> namedOrFirst(const Design& design, Kind kind, const Word& names) {
  for (size_t i = 0; i < design.initialBlocks; ++i) {
    if (design.blocks[i].kind == kind && (names.empty() || names[0].name == design.blocks[i].name)) return i;
  }
  return {};
}

std::vector<size_t> steeredLamps(const Design& design, const Word& names) {
  std::vector<size_t> lamps;
  for (const Symbol& name : names) {
    if (const auto lamp = namedOrFirst(design, Kind::Lamp, {name})) lamps.push_back(*lamp);
  }
  for (size_t i = 0; names.empty() && i < design.initialBlocks; ++i) {
    const Block& block = design.blocks[i];
    if (block.kind == Kind::Lamp && block.number("schedule", 0) + block.number("schedule", 1) == 0)
      lamps.push_back(i);
  }
  lamps.resize(std::min(lamps.size(), mostSteeredLamps));
  return lamps;
}

Result<Network> networkOf(const Design& design, const Block& controller) {
  return networkOf(
      controller["encoding"].text, controller["genome"].text,
      {senseCount, static_cast<uint32_t>(steeredLamps(design, controller["lamps"].word).size())});
}

float toleranceOf(const Design& design, const Block& goal) {
  const auto plant = namedOrFirst(design, Kind::Plant, goal["plant"].word);
  double height = 0;
  for (size_t i = 0; plant && i < goal["through"].numbers.size() / 3; ++i)
    height = std::max(height, goal.exactPoint("through", i).y - design.blocks[*plant].exactPoint("at").y);
  return goal.number("within") > 0 ? goal.number("within")
                                   : std::max(0.05F * static_cast<float>(height), 1e-6F);
}

}  // namespace pleach
