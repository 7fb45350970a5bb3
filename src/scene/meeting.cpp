#include "scene/meeting.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "scene/tables.hpp"

namespace pleach {

namespace {

template <class Enum>
Row<ChoiceKey<Enum>> rowOf(std::string_view name, std::vector<std::string_view> choices, Enum last,
                           std::string_view help) {
  choices.resize(static_cast<size_t>(last) + 1);
  return late(fixed(row::choice<Enum>(name, std::move(choices), help)));
}

Heeded heededUnder(const Block& block, const std::optional<TextKey>& key) {
  if (!key || block.text(*key) == "nothing") return Heeded::Nothing;
  return block.text(*key) == "all" ? Heeded::All : Heeded::Props;
}

}  // namespace

Row<ChoiceKey<StoppedBy>> stoppedByRow(StoppedBy last, std::string_view help) {
  return group("Neighbours", rowOf("stopped-by", {"all", "props", "nothing", "props-and-stems"}, last, help));
}

Row<ChoiceKey<ShadedBy>> shadedByRow(ShadedBy last, std::string_view help) {
  return rowOf("shaded-by", {"all", "props", "estimate"}, last, help);
}

Viewpoint viewpointOf(const Block& block, size_t index) {
  const Roles& roles = block.kind->roles;
  return {block.place(), static_cast<uint16_t>(index), heededUnder(block, roles.stoppedBy),
          heededUnder(block, roles.shadedBy)};
}

bool hasLights(const Design& design) {
  return std::any_of(design.blocks.begin(), design.blocks.end(),
                     [](const Block& block) { return block.is(lampKind) || block.is(sunKind); });
}

bool hasSeveralGrowers(const Design& design) {
  return std::count_if(design.blocks.begin(), design.blocks.end(),
                       [](const Block& block) { return block.kind->grows; }) > 1;
}

bool needsBodies(const Design& design) {
  const bool lit = hasLights(design);
  const bool several = hasSeveralGrowers(design);
  return std::any_of(design.blocks.begin(), design.blocks.end(), [&](const Block& block) {
    return (several && heededUnder(block, block.kind->roles.stoppedBy) == Heeded::All) ||
           ((lit || block.kind->hasDaylight) &&
            heededUnder(block, block.kind->roles.shadedBy) == Heeded::All);
  });
}

}  // namespace pleach
