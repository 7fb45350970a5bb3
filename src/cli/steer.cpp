#include "cli/steer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <numeric>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cli/output.hpp"
#include "cli/threads.hpp"
#include "language/characters.hpp"
#include "language/values.hpp"
#include "models/shoot/tables.hpp"
#include "models/steering/goal.hpp"
#include "models/steering/tables.hpp"
#include "search/steering/intervals.hpp"
#include "search/steering/search.hpp"
#include "world/schema.hpp"

namespace pleach::cli {
namespace {

// A date, a step, or a while since the start, such as `36h`.
Result<uint32_t> stepNamed(const std::string& when, const Calendar& calendar) {
  if (const auto time = readTime(when)) return calendar.stepAt(*time);
  const size_t digits = std::min(when.find_first_not_of("0123456789."), when.size());
  const std::string_view unit = trimmed(std::string_view(when).substr(digits));
  const auto number = readNumber(when.substr(0, digits));
  const TimeUnit* known = timeUnitNamed(unit, true);
  if (!number || known == nullptr) return Failure{"is no time; write `36h`, a step or a date"};
  const double step =
      unit.empty() ? *number : *number * known->seconds / secondsInADay / calendar.daysInAStep();
  return static_cast<uint32_t>(std::min<double>(std::round(step), limits::steps));
}

Result<std::string> withObservation(const Opened& opened, const SteeringGoal& aim,
                                    const SteerOptions& options) {
  if (options.from.empty()) return opened.input.link.text;
  const Block& shoot = opened.design->blocks[aim.plant];
  if (!aim.isShoot()) return Failure{"--from and --tip are for a shoot, and this goal is a plant's"};
  const Result<uint32_t> step = stepNamed(options.from, opened.design->calendar());
  if (!step) return Failure{fmt::format("--from {} {}", cited(options.from), step.error())};
  if (*step < aim.from) return Failure{"the design has a later observation; take its `observe` line out"};
  return edit(opened.input.link.text)
      .record(fmt::format("{} {} {}", observeVerb.name, shoot.name, fmt::join(options.tip, " ")), *step);
}

Result<std::string> withController(const Opened& opened, const std::string& text,
                                   const std::string& encoding) {
  const auto index = namedOrFirst(*opened.design, controllerKind);
  if (!index) return edit(text).add(fmt::format("controller feedback {{ encoding {} }}", encoding), 0);
  const Block& controller = opened.design->blocks[*index];
  if (controller.text(controllerKind.encoding) == encoding) return text;
  return edit(*edit(text).set({controller.name, controllerKind.genome.name(), "\"\""}))
      .set({controller.name, controllerKind.encoding.name(), encoding});
}

// The mean of the worst misses, on seeds that no search has seen.
double missInWind(const SteeringGoal& aim, const Spread& spread) {
  constexpr uint32_t firstSeed = 1001;
  std::vector<float> misses(20);
  spread(misses.size(), [&](size_t i) {
    misses[i] =
        attempt(aim, World(std::make_shared<const Design>(weathered(*aim.design, firstSeed + i)))).worst();
  });
  return std::accumulate(misses.begin(), misses.end(), 0.0) / static_cast<double>(misses.size());
}

}  // namespace

Status steer(const Source& in, const SteerOptions& options) {
  const auto opened = open(in);
  if (!opened) return BadInput;
  const auto aim = SteeringGoal::of(opened->design);
  if (!aim) return fail(BadInput, aim.error());
  const auto observed = withObservation(*opened, *aim, options);
  if (!observed) return fail(BadInput, observed.error());
  auto begun = SteeringSearch::begin(
      options.encoding.empty() ? *observed : *withController(*opened, *observed, options.encoding),
      options.seed, opened->design->files);
  if (!begun) return fail(BadInput, begun.error());
  SteeringSearch& search = **begun;
  if (search.aim().passed != 0) fmt::print(stderr, "{}\n", passedInWords(search.aim()));
  Threads threads(options.jobs);
  const Spread spread = threads.spread();
  for (int tenths = 0; tenths < 10;) {
    const auto now = static_cast<int>(10 * search.advance(spread));
    if (std::exchange(tenths, now) != now)
      fmt::print(stderr, "{}%: it misses by {:.3g}\n", 10 * now, search.best().worst());
  }
  const std::string text = search.text();
  const auto design = parse(text, opened->design->files).design;
  auto failure = writeWhole(options.output, [&text](std::ostream& out) { out << text; });
  if (!failure && !options.csv.empty())
    failure = writeWhole(options.csv, [&design](std::ostream& out) { out << scheduleAsCsv(design); });
  if (failure) return fail(BadInput, failure->message);
  const float asFitted = search.best().worst(), within = search.aim().tolerance;
  const SteeringGoal steered = search.aim().in(design);
  const std::optional<float> across = missAcrossIntervals(steered, spread);
  if (options.json) {
    fmt::print("{{\"miss\":{},{}\"within\":{},\"missInWind\":{},\"lines\":{}}}\n", across.value_or(asFitted),
               across ? fmt::format("\"missAsFitted\":{},", asFitted) : "", within,
               missInWind(steered, spread), design->events.size());
  } else if (across) {
    fmt::print(
        "it misses by up to {:.3g} across the fit's intervals, and by {:.3g} as fitted, of the {:.3g} "
        "allowed; lines in the timeline: {}\n",
        *across, asFitted, within, design->events.size());
  } else if (aim->isShoot()) {
    fmt::print(
        "it misses by {:.3g} of the {:.3g} allowed, if the shoot's values are exact; lines in the timeline: "
        "{}\n",
        asFitted, within, design->events.size());
  } else {
    fmt::print(
        "it misses by {:.3g} of the {:.3g} allowed, and by {:.3g} on other seeds in wind; lines in the "
        "timeline: {}\n",
        asFitted, within, missInWind(steered, spread), design->events.size());
  }
  if (const std::string doubt = doubtOfLight(search.aim()); !doubt.empty()) fmt::print(stderr, "{}\n", doubt);
  const std::string shortfall = shortfallOf(search.aim(), search.best());
  return shortfall.empty() ? Done : fail(StoppedAtLimit, shortfall);
}

}  // namespace pleach::cli
