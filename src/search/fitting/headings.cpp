#include "search/fitting/headings.hpp"

#include <algorithm>
#include <span>
#include <vector>

#include "base/dates.hpp"
#include "base/math.hpp"
#include "language/characters.hpp"

namespace pleach {
namespace {

struct SpeltUnit {
  std::string_view spellings;  // Each between spaces.
  MeasureUnit unit;
};

constexpr std::array<SpeltUnit, 8> unitsOfTime{{{" ms milliseconds ", {"ms", 1e-3}},
                                                {" s sec secs second seconds ", {"s", 1}},
                                                {" min mins minute minutes ", {"min", 60}},
                                                {" h hr hrs hour hours ", {"h", 3600}},
                                                {" d day days ", {"days", secondsInADay}},
                                                {" wk week weeks ", {"weeks", 7 * secondsInADay}},
                                                {" month months ", {"months", secondsInAMeanYear / 12}},
                                                {" y yr yrs year years ", {"years", secondsInAMeanYear}}}};
constexpr std::array<SpeltUnit, 6> unitsOfLength{{{" um \u00b5m \u03bcm microns ", {"\u00b5m", 1e-6}},
                                                  {" mm millimetres millimeters ", {"mm", 1e-3}},
                                                  {" cm centimetres centimeters ", {"cm", 1e-2}},
                                                  {" m metre metres meter meters ", {"m", 1}},
                                                  {" in inch inches ", {"in", 0.0254}},
                                                  {" ft foot feet ", {"ft", 0.3048}}}};
constexpr std::array<SpeltUnit, 2> unitsOfAngle{{{" deg degree degrees \u00b0 \u00ba ", {"degrees", 1}},
                                                 {" rad radian radians ", {"rad", 180 / math::pi}}}};

bool isAmong(const std::string& word, std::string_view spellings) {
  return spellings.find(' ' + word + ' ') != std::string_view::npos;
}

// `meanAngle2_deg` has four.
std::vector<std::string> wordsOfHeading(std::string_view text) {
  const auto classOf = [](char c) {
    return isLetter(c) ? 1 : isDigit(c) ? 2 : static_cast<unsigned char>(c) > 127 ? 1 : 0;
  };
  std::vector<std::string> words;
  for (size_t i = 0; i < text.size(); ++i) {
    if (classOf(text[i]) == 0) continue;
    const bool rises = i > 0 && text[i] >= 'A' && text[i] <= 'Z' && text[i - 1] >= 'a' && text[i - 1] <= 'z';
    if (i == 0 || rises || classOf(text[i]) != classOf(text[i - 1]) || text.substr(i).starts_with("\u00b0"))
      words.emplace_back();
    words.back() += lowercase(text.substr(i, 1));
  }
  return words;
}

// The first in brackets, or else the first of all. `height in cm` is not in inches.
std::optional<MeasureUnit> takeUnit(std::vector<std::string>& words, size_t firstInBrackets,
                                    std::span<const SpeltUnit> units) {
  for (size_t n = 0; n < words.size(); ++n) {
    const size_t i = (n + firstInBrackets) % words.size();
    for (const auto& [spellings, unit] : units) {
      if (!isAmong(words[i], spellings) || (words[i] == "in" && i + 1 < words.size())) continue;
      words.erase(words.begin() + static_cast<ptrdiff_t>(i));
      return unit;
    }
  }
  return {};
}

}  // namespace

Heading::Heading(std::string_view text) {
  std::vector<std::string> words = wordsOfHeading(text);
  const auto takes = [&words](std::string_view spellings) {
    return std::erase_if(words, [spellings](const std::string& word) { return isAmong(word, spellings); }) !=
           0;
  };
  const size_t inBrackets =
      wordsOfHeading(text.substr(std::min(text.find_first_of("(["), text.size()))).size();
  const auto takesUnit = [&](std::span<const SpeltUnit> units) {
    return takeUnit(words, words.size() - std::min(inBrackets, words.size()), units);
  };
  if (takes(" sd se sem std stdev dev error err ci variance deviation change rate horizontal base leaf root "
            "cotyledon lamp ") ||
      lowercase(text).find("day length") != std::string::npos || lowercase(text).starts_with("light"))
    return;
  isGirth = takes(" girth circumference ");
  for (size_t i = quantityCount; i-- > 0 && holds == Holds::Other;) {
    quantity = static_cast<Quantity>(i);
    if (takes(' ' + std::string(quantityNames[i]) + ' ') ||
        (quantity == Quantity::Trunk && (takes(" dbh ") || isGirth)))
      holds = Holds::Measure;
  }
  if (holds == Holds::Measure) {
    unit = quantity == Quantity::Angle ? takesUnit(unitsOfAngle) : takesUnit(unitsOfLength);
    takes(" tip mean stem crown diameter in of ");
    for (const std::string& word : words) label += (label.empty() ? "" : " ") + word;
    return;
  }
  isAge = takes(" age ");
  isElapsed = takes(" elapsed ");
  isMinutesAndSeconds =
      lowercase(text).find("m:s") != std::string::npos && std::count(text.begin(), text.end(), ':') == 1;
  const bool saysDate = takes(" date "), saysT = takes(" t ");
  bool saysTime = takes(" time clock timestamp datetime ");
  unit = takesUnit(unitsOfTime);
  saysTime = saysTime || (saysT && (unit || words.empty()));
  isUnitAlone = !saysTime && !isAge && !isElapsed;
  const bool namesPlant = takes(
      " plant id genotype seedling tree specimen replicate rep name sample treatment group "
      "individual species variety shoot ");
  takes(" after since of from start sowing planting germination ");
  if (namesPlant && !saysTime && !isAge) {
    isOfPlantAlone = takesUnit(unitsOfLength) || takesUnit(unitsOfAngle);
  }
  holds = saysTime || isAge || isElapsed || (unit && words.empty() && !namesPlant) ? Holds::Time
          : saysDate                                                               ? Holds::Date
          : namesPlant                                                             ? Holds::Plant
                                                                                   : Holds::Other;
}

}  // namespace pleach
