#include "study/results.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <utility>

#include "language/characters.hpp"
#include "study/figures.hpp"

namespace pleach {
namespace {

using Variants = std::span<const Variant>;
using OfStudy = std::function<double(const Findings&, size_t study)>;

constexpr size_t mostSeries = 8;

std::optional<size_t> studyNamed(const Variant& variant, const std::string& name) {
  const std::vector<StudyFinding>& all = variant.own().studies;
  const auto found =
      std::find_if(all.begin(), all.end(), [&name](const StudyFinding& s) { return s.name == name; });
  return found != all.end() ? std::optional<size_t>(found - all.begin()) : std::nullopt;
}

std::string studyCell(const Variant& variant, const std::string& name, const OfStudy& figure) {
  const auto study = studyNamed(variant, name);
  return study ? inFigures(spreadOf(variant, [&](const Findings& run) { return figure(run, *study); })) : "";
}

std::string lettered(const std::string& name, size_t variant, size_t count) {
  return count > 1 ? letterOf(variant, count) + ": " + name : name;
}

bool allAgree(Variants variants, std::string Findings::* on) {
  return variants[0].own().*on == variants.back().own().*on;
}

// What A's period is, where it is not this one.
std::string otherPeriod(Variants variants, const StudyFinding& study) {
  const auto other = studyNamed(variants[0], study.name);
  const std::string& period = other ? variants[0].own().studies[*other].period : study.period;
  return period != study.period ? period : "";
}

double percentShaded(const Findings& run, size_t study) { return 100 * run.studies[study].mean.shade(); }

// One variant stands beside its bare site. Several stand side by side, each with its bare figure below.
Table studyTable(Variants variants, const StudyFinding& study) {
  const bool alone = variants.size() == 1;
  const std::string other = otherPeriod(variants, study);
  Table table{study.name + ", " +
                  (other.empty() ? study.period : fmt::format("{} in A and {} in B", other, study.period)),
              {{""}}};
  for (size_t i = 0; i < variants.size(); ++i)
    table.rows[0].push_back(alone ? "Planted" : letterOf(i, variants.size()));
  if (alone) table.rows[0].emplace_back("Bare");
  const auto add = [&](std::string label, const OfStudy& figure) {
    table.rows.push_back({std::move(label)});
    for (const Variant& variant : variants)
      table.rows.back().push_back(studyCell(variant, study.name, figure));
  };
  add("Shade, %", percentShaded);
  const auto date = readTime(variants.back().own().date);
  add(date && allAgree(variants, &Findings::date)
          ? fmt::format("Cover in {}, %", nameOfMonth(dateOf(*date).month).substr(0, 3))
          : "Cover, %",
      [](const Findings& run, size_t i) { return 100 * run.now.covers[i]; });
  for (const auto& figure : lightFigures()) {
    const OfStudy bare = [&figure](const Findings& run, size_t i) {
      return figure.of(run.studies[i].mean.bare);
    };
    add(fmt::format("{}, {}", figure.label, figure.unit),
        [&figure](const Findings& run, size_t i) { return figure.of(run.studies[i].mean.grown); });
    alone ? table.rows.back().push_back(studyCell(variants[0], study.name, bare)) : add("   bare", bare);
  }
  for (std::vector<std::string>& row : table.rows) row.resize(table.rows[0].size());
  return table;
}

std::string headlineOf(Variants variants, const StudyFinding& study) {
  const Variant& shown = variants.back();
  const auto lightOf = [&](Sunlight Shading::* which) {
    return studyCell(shown, study.name,
                     [which](const Findings& run, size_t i) { return (run.studies[i].mean.*which).total(); });
  };
  const std::string point = study.sensors.compassPoint(shown.own().heading);
  std::string text = fmt::format("{}{}{}, {}: {}% shade", study.name, point.empty() ? "" : ", facing ", point,
                                 study.period, studyCell(shown, study.name, percentShaded));
  if (variants.size() > 1 && studyNamed(variants[0], study.name))
    text += fmt::format(" in B and {}% in A", studyCell(variants[0], study.name, percentShaded));
  if (const std::string other = otherPeriod(variants, study); !other.empty())
    text += fmt::format(" ({})", other);
  return fmt::format("{}{} {} of {} kWh/m².", text, variants.size() > 1 ? ". B leaves" : ", leaving",
                     lightOf(&Shading::grown), lightOf(&Shading::bare));
}

// The plants that stand in one of two variants, and not so in the other.
std::string ownPlantsOf(Variants variants, size_t index) {
  const std::vector<PlantFinding>& others = variants[1 - index].own().now.plants;
  std::string list;
  for (const PlantFinding& plant : variants[index].own().now.plants) {
    const auto isAlike = [&plant](const PlantFinding& other) {
      return other.name == plant.name && other.species == plant.species && other.count == plant.count;
    };
    if (std::none_of(others.begin(), others.end(), isAlike))
      list += fmt::format("{}{} ({} × {})", list.empty() ? "" : ", ", plant.name, plant.count,
                          labelOfKeyword(plant.species));
  }
  return list.empty() ? "" : fmt::format("Only {} has {}.", letterOf(index, 2), list);
}

Table scheduleTable(Variants variants) {
  Table table{
      "Plants",
      {{"", "Species", "Count", "Height, m", "Spread, m", "Trunk, cm", "Leaves, m²", "Mass of all, kg"}}};
  for (size_t i = 0; i < variants.size(); ++i) {
    for (const PlantFinding& plant : variants[i].own().now.plants) {
      table.rows.push_back({lettered(plant.name, i, variants.size()), labelOfKeyword(plant.species),
                            std::to_string(plant.count)});
      for (const auto& figure : plantFigures())
        table.rows.back().push_back(inFigures(
            spreadOf(variants[i],
                     [&](const Findings& run) { return figureOfPlant(run.now, plant.name, figure.of); }),
            figure.key == "trunk" ? 100 : 1));
    }
  }
  return table;
}

// Supports that carry nothing are left out.
Table loadTable(Variants variants) {
  Table table{"Loads, kg", {{"Carried by"}}};
  std::vector<std::string> names;
  for (size_t i = 0; i < variants.size(); ++i) {
    table.rows[0].push_back(variants.size() > 1 ? letterOf(i, variants.size()) : "Fresh mass");
    for (const std::string& name : supportsOf(variants[i])) {
      if (std::find(names.begin(), names.end(), name) == names.end() &&
          spreadOf(variants[i], [&name](const Findings& run) { return loadOn(run.now, name); }).high > 0)
        names.push_back(name);
    }
  }
  names.emplace_back();
  for (const std::string& name : names) {
    table.rows.push_back({name.empty() ? "The ground" : name});
    for (const Variant& variant : variants)
      table.rows.back().push_back(inFigures(spreadOf(variant, [&name](const Findings& run) {
        return name.empty() ? run.now.ground : loadOn(run.now, name);
      })));
  }
  return table;
}

Plot::Mark markAt(float x, const OverSeeds& y) {
  return {x, static_cast<float>(y.mean), static_cast<float>(y.low), static_cast<float>(y.high)};
}

std::vector<Plot> monthPlots(Variants variants, const std::vector<const StudyFinding*>& studies) {
  std::vector<Plot> plots;

  for (const StudyFinding* study : studies) {
    Plot& plot = plots.emplace_back(Plot{fmt::format("{}: shade by month", study->name), "%", "Month"});
    for (size_t i = 0; i < variants.size(); ++i) {
      const auto index = studyNamed(variants[i], study->name);
      Plot::Series& series = plot.series.emplace_back(Plot::Series{letterOf(i, variants.size())});
      for (size_t month = 0; month < 12 && index; ++month)
        series.marks.push_back(
            markAt(static_cast<float>(month + 1), spreadOf(variants[i], [&](const Findings& run) {
                     return 100 * run.studies[*index].months[month].shade();
                   })));
    }
  }
  return plots;
}

// With those that the timeline has since removed.
template <class Finding>
std::vector<std::string> namesEver(const Variant& variant, std::vector<Finding> Stock::* list) {
  std::vector<std::string> names;
  for (const Findings& run : variant.runs) {
    for (const Stock& then : run.history) {
      for (const Finding& one : then.*list) {
        if (std::find(names.begin(), names.end(), one.name) == names.end()) names.push_back(one.name);
      }
    }
  }
  return names;
}

// Where there are too many series, it keeps those that end highest.
std::vector<Plot> yearPlots(Variants variants) {
  const Milestones& shown = variants.back().own().milestones;
  const std::string by = shown.byYears() ? " by year" : " over time";
  std::vector<Plot> plots{
      {"Cover" + by, "%", shown.axis}, {"Height" + by, "m", shown.axis}, {"Load" + by, "kg", shown.axis}};
  for (size_t i = 0; i < variants.size(); ++i) {
    const Findings& own = variants[i].own();
    const auto add = [&](Plot& plot, const std::string& name,
                         const std::function<double(const Stock&)>& figure) {
      Plot::Series series{lettered(name, i, variants.size())};
      float most = 0;
      for (size_t at = 0; at < own.history.size() && own.milestones.axis == shown.axis; ++at) {
        series.marks.push_back(
            markAt(own.milestones.all[at].along, spreadOf(variants[i], [&](const Findings& run) {
                     return figure(stockAt(run, at) != nullptr ? *stockAt(run, at) : run.now);
                   })));
        most = std::max(most, series.marks.back().high);
      }
      // Studies of one rectangle have one cover, and a line would hide its twin.
      const auto twin =
          std::find_if(plot.series.begin(), plot.series.end(),
                       [&series](const Plot::Series& other) { return other.marks == series.marks; });
      if (most > 0 && twin != plot.series.end()) twin->name += ", " + series.name;
      if (most > 0 && twin == plot.series.end()) plot.series.push_back(std::move(series));
    };
    for (size_t study = 0; study < own.studies.size(); ++study)
      add(plots[0], own.studies[study].name, [study](const Stock& then) { return 100 * then.covers[study]; });
    for (const std::string& name : namesEver(variants[i], &Stock::plants))
      add(plots[1], name,
          [&name](const Stock& then) { return figureOfPlant(then, name, plantFigures()[0].of); });
    for (const std::string& name : namesEver(variants[i], &Stock::supports))
      add(plots[2], name, [&name](const Stock& then) { return loadOn(then, name); });
  }
  std::erase_if(plots, [](const Plot& plot) { return plot.series.empty(); });
  for (Plot& plot : plots) {
    if (plot.series.size() <= mostSeries) continue;
    plot.title += fmt::format(": the highest {} of {}", mostSeries, plot.series.size());
    std::stable_sort(plot.series.begin(), plot.series.end(),
                     [](const auto& a, const auto& b) { return a.marks.back().y > b.marks.back().y; });
    plot.series.resize(mostSeries);
  }
  return plots;
}

}  // namespace

std::string datesOf(Variants variants) {
  const std::string& last = variants.back().own().when;
  return allAgree(variants, &Findings::when)
             ? last
             : fmt::format("{} in A and {} in B", variants[0].own().when, last);
}

HeatMap heatMapOf(const StudyFinding& study) {
  const Sensors& all = study.sensors;
  HeatMap map{study.name, study.period, all};
  map.sensors.columns = std::min(all.columns, HeatMap::longestSide);
  map.sensors.rows = std::min(all.rows, HeatMap::longestSide);
  map.cells.resize(map.sensors.count());
  std::vector<float> merged(map.cells.size());
  for (size_t i = 0; i < all.count(); ++i) {
    const size_t cell = i / all.columns * map.sensors.rows / all.rows * map.sensors.columns +
                        i % all.columns * map.sensors.columns / all.columns;
    const float share = 1 / ++merged[cell];
    for (const auto which : {&Shading::grown, &Shading::bare}) {
      for (const auto part : {&Sunlight::sunHours, &Sunlight::direct, &Sunlight::diffuse})
        map.cells[cell].*which.*part += (study.map[i].*which.*part - map.cells[cell].*which.*part) * share;
    }
  }
  return map;
}

Results resultsOf(Variants variants) {
  Results results;
  for (const StudyFinding& study : variants.back().own().studies) {
    results.maps.push_back(heatMapOf(study));
    results.headlines.push_back(headlineOf(variants, study));
  }
  for (const StudyFinding& study : variants[0].own().studies) {
    if (!studyNamed(variants.back(), study.name))
      results.headlines.push_back(headlineOf(variants.first(1), study) + " Only A has this study.");
  }
  std::vector<const StudyFinding*> studies;
  const auto note = [&notes = results.notes](const std::string& text) {
    if (!text.empty() && std::find(notes.begin(), notes.end(), text) == notes.end()) notes.push_back(text);
  };
  for (size_t i = 0; i < variants.size(); ++i) {
    const Findings& own = variants[i].own();
    if (!allAgree(variants, &Findings::title) || !allAgree(variants, &Findings::when))
      note(fmt::format("{} is {}, at {}.", letterOf(i, variants.size()), own.title, own.when));
    if (variants.size() == 2) note(ownPlantsOf(variants, i));
    for (const StudyFinding& study : own.studies) {
      const auto same = std::find_if(studies.begin(), studies.end(),
                                     [&study](const StudyFinding* s) { return s->name == study.name; });
      same == studies.end() ? studies.push_back(&study) : void(*same = &study);
    }
  }
  if (variants[0].own().clearSky != variants.back().own().clearSky)
    note("Only one of the two has a weather file, so their light cannot be compared.");
  if (variants[0].own().milestones.axis != variants.back().own().milestones.axis)
    note("The two run for such different times that the plots of growth show only B.");
  for (const Variant& variant : variants) {
    const size_t index = &variant - variants.data();
    note(allAgree(variants, &Findings::light) || variant.own().light.empty()
             ? variant.own().light
             : lettered(variant.own().light, index, variants.size()));
    if (variant.runs.size() > 1)
      note(
          fmt::format("Figures are the mean of {} seeds, ± their standard deviation. Plots mark the lowest "
                      "and the highest.",
                      variant.runs.size()));
    const std::vector<std::string>& others = variants[variants.size() - 1 - index].own().notes;
    for (const Findings& run : variant.runs) {
      for (const std::string& text : run.notes)
        note(std::find(others.begin(), others.end(), text) != others.end()
                 ? text
                 : lettered(text, index, variants.size()));
    }
  }
  for (const StudyFinding* study : studies) results.studies.push_back(studyTable(variants, *study));
  if (Table schedule = scheduleTable(variants); schedule.rows.size() > 1)
    results.stock = {std::move(schedule), loadTable(variants)};
  if (variants.back().own().history.empty()) return results;
  results.months = monthPlots(variants, studies);
  results.years = yearPlots(variants);
  return results;
}

}  // namespace pleach
