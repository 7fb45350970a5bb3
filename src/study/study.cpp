#include "study/study.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <string>
#include <utility>

#include "language/characters.hpp"
#include "study/stock.hpp"
#include "world/tables.hpp"

namespace pleach {
namespace {

std::string placeInWords(const Location& place) {
  return fmt::format("{:.4g}° {}, {:.5g}° {}", std::abs(place.latitude), place.latitude < 0 ? 'S' : 'N',
                     std::abs(place.longitude), place.longitude < 0 ? 'W' : 'E');
}

std::string lightInWords(const Design& design) {
  const auto weather = weatherOf(design);
  const std::string place = placeInWords(placeOf(design));
  if (!weather)
    return fmt::format(
        "There is no weather file, so the sky at {} is clear on every day. Real direct light is less.",
        place);
  const std::string station = weather->year.station.data();
  return fmt::format("The light at {} is that of {}{}{}.", place,
                     weather->year.ofMeans ? "the monthly means in " : "",
                     design.settings.text(settingsKind.weather), station.empty() ? "" : " (" + station + ")");
}

void addDoubtsOfWeather(Findings& found, const Design& design) {
  const auto weather = weatherOf(design);
  if (!weather) return;
  std::vector<std::string>& notes = found.notes;
  const WeatherYear& year = weather->year;
  const Location place = placeOf(design);
  if (std::abs(place.latitude - year.place.latitude) > 2 ||
      std::abs(std::remainder(place.longitude - year.place.longitude, 360)) > 4)
    notes.push_back(
        fmt::format("The weather file is from {}, far from the design's place.", placeInWords(year.place)));
  if (year.hoursMended != 0)
    notes.push_back(
        fmt::format("The weather file lacks light for {} hours of daylight. It is estimated from their other "
                    "values, or from the same hour of the nearest days that have it.",
                    year.hoursMended));
  if (year.lag != 0 && !design.settings[settingsKind.weatherShift].given) {
    found.weatherShift = fmt::format("{:.1f}", year.lag);
    notes.push_back(fmt::format(
        "The weather file's light fits the sun about {:.0f} minutes {} than its times say, which "
        "skews east against west. The design does not allow for that, as `weather-shift {}` would.",
        std::abs(60 * year.lag), year.lag > 0 ? "later" : "earlier", found.weatherShift));
  }
  if (std::abs(year.directShare - 1) > 0.1F)
    notes.push_back(
        fmt::format("The weather file disagrees with itself: its direct light is {:.0f}% of what its global "
                    "and diffuse light imply. Direct figures are likely too {}.",
                    100 * year.directShare, year.directShare < 1 ? "low" : "high"));
}

void addDoubtsOfStudies(Findings& found, const World& world) {
  const Design& design = world.design();
  const Date today = dateOf(design.calendar().timeAt(world.step()));
  bool outOfSeason = false;
  for (const Block* study : world.blocks().all(studyKind)) {
    outOfSeason = outOfSeason || !Period(*study).holds(dayOfLeapYear(today.month, today.day));
    if (roundingAt(Vec3(study->place() - originOfStudies(design))) * design.metresPerUnit() > 0.004F)
      found.notes.push_back(
          fmt::format("The study {} is so far from the others that thin things may be missed. Give it a "
                      "design of its own.",
                      study->name));
  }
  for (const PlantFinding& plant : found.now.plants) {
    if (plant.diesBack && (outOfSeason || plant.leafArea == 0))
      found.notes.push_back(
          fmt::format("The plant {} dies back each winter, and counts only as it stands on {}. For its shade "
                      "in a season, go to a date within that.",
                      plant.name, found.when));
  }
}

// Empty unless a twentieth of its sensors have no light even with nothing grown.
std::string doubtOfDarkness(const StudyFinding& study) {
  const auto dark =
      static_cast<size_t>(std::count_if(study.map.begin(), study.map.end(), [](const Shading& at) {
        return at.bare.total() == 0 && at.bare.sunHours == 0;
      }));
  if (20 * dark < study.map.size()) return "";
  return fmt::format(
      "{:.0f}% of the study {} has no light even without plants, and counts as dark. It may lie inside a "
      "site or a prop, or face the wrong way.",
      100.0 * static_cast<double>(dark) / static_cast<double>(study.map.size()), study.name);
}

// The original goes, and with it the indices of its growth, which a study has no use for.
World embodied(World&& world) { return World(std::move(world)).embodied(); }

}  // namespace

std::optional<Failure> obstacleToStudy(const Design& design) {
  if (lacksPlace(design))
    return Failure{
        "a study needs to know where on Earth it is; write the latitude and longitude, like `place 51.5 "
        "-0.1`, or name a weather file, like `weather \"london.epw\"`"};
  for (const auto& [name, file] : design.files) {
    if (!file)
      return Failure{
          fmt::format("a study needs all of the design's files, and {} has not been read", cited(name))};
  }
  return {};
}

std::shared_ptr<const Design> withLaterSeed(const Design& design, uint32_t later) {
  auto reseeded = std::make_shared<Design>(design);
  reseeded->settings[settingsKind.seed].numbers[0] = design.seed() + later;
  return reseeded;
}

std::vector<Stock> growTakingStock(World& world, uint32_t end, const std::function<void()>& atStep) {
  const std::vector<Milestone> milestones = milestonesUpTo(world.design(), end).all;
  std::vector<Stock> history;
  for (;; world.advance()) {
    const bool last = world.step() >= end || world.stopped();
    if (!last && milestones[history.size()].step <= world.step()) history.push_back(stockOf(world));
    atStep();
    if (last) return history;
  }
}

StudyRun::StudyRun(World world, std::optional<std::vector<Stock>> history)
    : world_(embodied(std::move(world))), tracing_(world_.design(), world_.scene(), history.has_value()) {
  const Design& design = world_.design();
  const Calendar calendar = design.calendar();
  fixed_ = {.title = design.title(),
            .seed = design.seed(),
            .metresPerUnit = design.metresPerUnit(),
            .heading = design.settings.number(settingsKind.heading),
            .date = calendar.on ? calendar.dateOfStep(world_.step()) : "",
            .when = calendar.inWords(world_.step()),
            .clearSky = !weatherOf(design),
            .now = stockOf(world_, tracing_.scene())};
  if (!design.indicesOf(studyKind).empty()) {
    fixed_.light = lightInWords(design);
    addDoubtsOfWeather(fixed_, design);
    addDoubtsOfStudies(fixed_, world_);
  }
  // Stock that was taken on the way to another end belongs to other milestones.
  if (world_.stopped())
    fixed_.notes.push_back(fmt::format("Growth stopped short, at {}: {}.", fixed_.when, world_.whyStopped()));
  if (!history || world_.stopped()) return;
  fixed_.milestones = milestonesUpTo(design, world_.step());
  fixed_.history = std::move(*history);
  fixed_.history.push_back(fixed_.now);
}

void StudyRun::traceAll() {
  for (size_t i = 0; i < tracing_.batches(); ++i) tracing_.take(tracing_.trace(i));
}

Findings StudyRun::findings() const {
  Findings all = fixed_;
  all.studies = tracing_.findings();
  for (size_t i = 0; i < all.studies.size() && tracing_.isDone(); ++i) {
    if (std::string doubt = doubtOfDarkness(all.studies[i]); !doubt.empty())
      all.notes.push_back(std::move(doubt));
  }
  return all;
}

}  // namespace pleach
