#include "models/plant/model.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "models/plant/tables.hpp"
#include "models/plant/tending/tables.hpp"
#include "models/plant/together.hpp"
#include "models/plant/weighing.hpp"
#include "shapes/looks/look.hpp"

namespace pleach {

namespace {

Look lookOf(const Plant& plant, const Reading& world) {
  const PlantTraits& traits = plant.state().traits;
  const size_t likeness = world.blocks[plant.block()]->choice(plantKind.looksLike);
  Look look{
      plant.owner().block, static_cast<Kindred>(static_cast<size_t>(Kindred::Plain) + likeness),
      traits.bySeasons() ? traits.isTree() : traits.twining == 0 && traits.creeping == 0 && traits.trunk != 0,
      traits.metre};
  const int32_t today = world.scene.fixtures().calendar().dayAt(world.growth.step);
  if (traits.bySeasons() && today - plant.plantedOn() >= likenessOf(look.kindred).bearsFrom * daysInAYear)
    look.bloom(traits.species.season.daysSinceBudBreak(dayOfYear(today)));
  return look;
}

// None, unless there are threads and enough plants to share among them.
template <class Wanted>
std::vector<Plant*> sharedOut(std::span<Plant> plants, const Context& context, Wanted wanted) {
  std::vector<Plant*> chosen;
  for (size_t i = 0; hasThreads && i < plants.size() && context.host.threads() && !context.growth.stopped();
       ++i) {
    if (wanted(plants[i])) chosen.push_back(&plants[i]);
  }
  if (chosen.size() == 1) chosen.clear();
  return chosen;
}

// The scene is told of a plant when that first changes its bodies, which no thread may do.
bool isKnownTo(const Scene& scene, const Plant& plant) {
  return !scene.keepsBodies() || scene.bodies().contains(plant.owner());
}

}  // namespace

void PlantModel::retune(const Context& context) {
  Population::retune(context);
  grafts_.fellUncarried(members_, context);
}

void PlantModel::start(size_t block, const Context& context) {
  const size_t before = members_.size();
  Population::start(block, context);
  newcomers_ += members_.size() - before;
}

// Newcomers grow up together, among what stands now, and see each other anew each week.
void PlantModel::bringToAge(const Context& context) {
  const size_t first = members_.size() - std::exchange(newcomers_, 0);
  const int32_t today = context.scene.fixtures().calendar().dayAt(context.growth.step);
  int32_t day = today;
  for (size_t i = first; i < members_.size(); ++i) day = std::min(day, members_[i].plantedOn());
  for (; day < today && !context.growth.stopped(); ++day) {
    if (day % 7 == 0 || day == members_[first].plantedOn()) {
      embodyChanges(context);
      context.scene.commit();
    }
    passDay(day, first, context);
  }
}

void PlantModel::embodyChanges(const Context& context) {
  const auto hasChanged = [](const Plant& plant) { return plant.state().skeleton.hasChanged(); };
  const std::vector<Plant*> known = sharedOut(members_, context, [&](const Plant& plant) {
    return hasChanged(plant) && isKnownTo(context.scene, plant);
  });
  if (!known.empty()) context.host.threads()(known.size(), [&](size_t i) { known[i]->embody(context); });
  for (Plant& plant : members_) {
    if (hasChanged(plant)) plant.embody(context);
  }
}

void PlantModel::passDay(int32_t day, size_t firstPlant, const Context& context) {
  const Date date = dateOf(day);
  const Day today{day, dayOfYear(date.month, date.day)};
  const std::span<Plant> plants = std::span(members_).subspan(firstPlant);
  for (size_t i = 0; i < context.blocks.size() && (date.month != 2 || date.day != 29); ++i) {
    const Block* training = context.blocks[i];
    if (training == nullptr || !training->is(trainingKind) ||
        today.ofYear != dayOfYear(static_cast<int>(training->number(trainingKind.on, 0)),
                                  static_cast<int>(training->number(trainingKind.on, 1))))
      continue;
    const Word& names = training->word(trainingKind.plants);
    for (Plant& plant : plants) {
      const auto isIt = [&](const Symbol& symbol) {
        return symbol.name == context.blocks[plant.block()]->name;
      };
      if (day >= plant.plantedOn() && (names.empty() || std::any_of(names.begin(), names.end(), isIt)))
        plant.train(*training, day, context);
    }
    grafts_.fellUncarried(members_, context);
  }
  const std::vector<Plant*> busy =
      sharedOut(plants, context, [today](const Plant& plant) { return plant.isBusyOn(today); });
  for (Plant& plant : plants) {
    if (!std::binary_search(busy.begin(), busy.end(), &plant)) plant.live(today, context);
  }
  if (!busy.empty())
    growTogether(busy, context, [today](Plant& plant, const Context& own) { plant.live(today, own); });
  const int endOfSummer = context.scene.fixtures().sunPath().place().latitude < 0 ? 4 : 10;
  if (date.month == endOfSummer && date.day == 1) grafts_.form(members_, day, context.growth);
}

void PlantModel::act(const Event& event, const Context& context) {
  bringToAge(context);
  const std::vector<double>& numbers = event.value.numbers;
  const Point at(numbers[0], numbers[1], numbers[2]);
  Plant* nearest = nullptr;
  float least = infinity;
  for (Plant& member : members_) {
    const float distance = member.block() == event.block ? member.distanceTo(at) : infinity;
    if (distance < least) nearest = &member;
    least = std::min(least, distance);
  }
  if (event.verb == &tieVerb) {
    const int32_t today = context.scene.fixtures().calendar().dayAt(context.growth.step);
    if (nearest == nullptr || !nearest->tie(at, {numbers[3], numbers[4], numbers[5]}, today, context))
      context.growth.shapes.note(failedTiesReadout, context.growth.step);
  } else if (nearest != nullptr) {
    nearest->prune(at, grafts_.joins(nearest->owner()), context);
    grafts_.fellUncarried(members_, context);
  }
  embodyChanges(context);
}

// An estimate of shade sees the leaves that the plants before it have just made.
void PlantModel::stepByRules(const Context& context) {
  Canopy crowns = canopy();
  const std::vector<Plant*> plants =
      sharedOut(members_, context, [](const Plant& plant) { return !plant.state().traits.bySeasons(); });
  const bool isLit = !plants.empty() && !context.scene.lightsAt(context.growth.step - 1).empty();
  if (!plants.empty() && std::all_of(plants.begin(), plants.end(), [&](const Plant* plant) {
        return isKnownTo(context.scene, *plant) && !(isLit && plant->state().traits.estimatesShade);
      })) {
    return growTogether(
        plants, context, [&crowns](Plant& plant, const Context& own) { plant.step(crowns, own); },
        [&context](const Plant& plant) { return plant.awaitsItsTurn(context); });
  }
  for (size_t i = 0; i < members_.size(); ++i) {
    crowns.letGrow(i);
    members_[i].step(crowns, context);
  }
}

void PlantModel::grow(const Context& context) {
  stepByRules(context);
  const Calendar& calendar = context.scene.fixtures().calendar();
  const int32_t today = calendar.dayAt(context.growth.step);
  for (int32_t day = calendar.dayAt(context.growth.step - 1);
       day < today && !members_.empty() && !context.growth.stopped(); ++day) {
    passDay(day, 0, context);
    // Others see the seasons' growth week by week, so that a step of a day and one of a week grow the same.
    if ((day + 1 - calendar.dayAt(0)) % 7 == 0) embodyChanges(context);
  }
}

void PlantModel::settle(std::span<const Event> events, const Context& context) {
  bringToAge(context);
  const auto movesSupport = [&context](const Event& event) {
    const Kind& kind = *context.blocks.design().blocks[event.block].kind;
    return event.action != Event::Action::Add &&
           (kind.isSupport || (kind.grows && event.action != Event::Action::Set));
  };
  if (std::any_of(events.begin(), events.end(), movesSupport)) {
    for (Plant& plant : members_) plant.dropUnheld(context);
    grafts_.fellUncarried(members_, context);
  }
  if (!events.empty() || context.growth.step == 0) embodyChanges(context);
}

void PlantModel::takeStock(Inventory& inventory, const Reading& world) const {
  for (const Plant& plant : members_) weigh(plant.state(), inventory, world);
}

void PlantModel::showRest(const Reading& world, Shapes& shapes) const {
  for (const Plant& plant : members_) {
    if (plant.owner().copy == 0) shapes.note(looksReadout, lookOf(plant, world));
  }
  grafts_.show(members_, world.growth, shapes);
}

Explanation PlantModel::explain(size_t block, uint32_t strand, const Reading& world) const {
  const Canopy crowns = canopy();
  for (const Plant& plant : members_) {
    if (auto why = plant.block() == block ? plant.explain(strand, crowns, world) : std::nullopt)
      return std::move(*why);
  }
  return {};
}

void PlantModel::addTo(Digest& digest) const {
  Population::addTo(digest);
  if (!grafts_.empty()) grafts_.addTo(digest);
}

std::optional<Leader> PlantModel::leaderOf(size_t block) const {
  const Plant* plant = memberOf(block);
  return plant != nullptr ? plant->leader() : std::nullopt;
}

Canopy PlantModel::canopy() const {
  std::vector<Crown> crowns;
  crowns.reserve(members_.size());
  for (const Plant& plant : members_) crowns.push_back(plant.crown());
  return Canopy(std::move(crowns));
}

}  // namespace pleach
