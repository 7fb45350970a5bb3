#include "language/references.hpp"

#include <fmt/core.h>

#include <map>

#include "base/limits.hpp"
#include "models/plant/steering/goal.hpp"

namespace pleach {
namespace {

class Names {
 public:
  Names(const Design& design, Diagnostics& diagnostics) : diagnostics_(diagnostics) {
    byKind_[Kind::Species] = tableOf(Kind::Species).properties[0].choices;
    for (const Block& block : design.blocks) byKind_[block.kind].emplace_back(block.name);
    for (auto& [kind, names] : byKind_) std::sort(names.begin(), names.end());
  }

  size_t count(Kind kind) { return byKind_[kind].size(); }

  void check(const Property& property, const Value& value) {
    for (const Symbol& symbol : value.word) {
      if (property.type == Type::Sowings) {
        expect(Kind::Species, symbol.name, symbol.span);
        if (!symbol.area.empty()) expect(Kind::Area, symbol.area, symbol.span);
      } else if (property.type == Type::Names && property.refersTo != Kind::Garden) {
        const bool everySpecies =
            symbol.name == "all" && property.refersTo == Kind::Species && property.name != "seed";
        const bool plantAsShape = property.refersTo == Kind::LSystem && has(Kind::Plant, symbol.name);
        if (!everySpecies && !plantAsShape) expect(property.refersTo, symbol.name, symbol.span);
      }
    }
  }

 private:
  bool has(Kind kind, std::string_view name) {
    return std::binary_search(byKind_[kind].begin(), byKind_[kind].end(), name);
  }

  void expect(Kind kind, const std::string& name, Span span) {
    if (has(kind, name) || diagnostics_.full()) return;
    const std::string_view noun = tableOf(kind).name;
    diagnostics_.add(span, fmt::format("there is no {} named {}", noun, cited(name)),
                     suggest(name, byKind_[kind],
                             kind == Kind::Species ? "use " + oneOf(byKind_[kind])
                                                   : fmt::format("define it: `{} {} {{ }}`", noun, name)));
  }

  Diagnostics& diagnostics_;
  std::map<Kind, std::vector<std::string_view>> byKind_;
};

// A name that is of no block at all has been reported already.
void checkSteering(const Design& design, size_t index, Span name, Diagnostics& diagnostics) {
  const Block& block = design.blocks[index];
  const bool isGoal = block.kind == Kind::Goal;
  const Kind needs = isGoal ? Kind::Plant : Kind::Goal;
  const Word& given = block[tableOf(needs).name].word;
  const bool unknown =
      !given.empty() && std::none_of(design.blocks.begin(), design.blocks.end(), [&](const Block& b) {
        return b.kind == needs && b.name == given[0].name;
      });
  if (index >= design.initialBlocks) {
    diagnostics.add(name, "steering holds for the whole design", "define it outside the timeline");
  } else if (!unknown && !namedOrFirst(design, needs, given)) {
    diagnostics.add(name, fmt::format("{} has no {}", cited(block.name), tableOf(needs).name),
                    "add one that stands from step 0");
  } else if (!isGoal && !block["genome"].text.empty()) {
    if (const auto network = networkOf(design, block); !network)
      diagnostics.add(name, "in this genome, " + network.error(),
                      "empty it with `genome \"\"`, and steer again");
  }
}

void checkLocks(const Block& block, Diagnostics& diagnostics) {
  std::vector<std::string_view> known = tableOf(block.kind).propertyNames();
  known.insert(known.end(), {"rules", "all"});
  for (const WrittenRules::Constant& constant : block.system.sliders) known.emplace_back(constant.name);
  for (const Symbol& lock : block["lock"].word) {
    if (!tableOf(block.kind).find(lock.name) && std::count(known.begin(), known.end(), lock.name) == 0)
      diagnostics.add(lock.span, fmt::format("{} has no {} to lock", cited(block.name), cited(lock.name)),
                      suggest(lock.name, known, "name a property, `rules` or `all`"));
  }
}

}  // namespace

void checkReferences(const Design& design, std::span<const Span> names, Diagnostics& diagnostics) {
  Names known(design, diagnostics);
  std::map<Kind, size_t> seen;
  for (size_t b = 0; b < design.blocks.size(); ++b) {
    const Block& block = design.blocks[b];
    const Table& table = tableOf(block.kind);
    for (size_t i = 0; i < block.values.size(); ++i) known.check(table.properties[i], block.values[i]);
    if (block.kind == Kind::Goal || block.kind == Kind::Controller)
      checkSteering(design, b, names[b], diagnostics);
    if (table.find("lock")) checkLocks(block, diagnostics);
    const size_t most = block.kind == Kind::Meadow    ? limits::meadows
                        : block.kind == Kind::Species ? limits::species
                        : block.kind == Kind::Breeder ? limits::breeders
                                                      : SIZE_MAX;
    if (seen[block.kind]++ == most)
      diagnostics.add(names[b], fmt::format("this {} is past the limit of {}", table.name, most),
                      "remove some");
    if (block.kind == Kind::Gardener && known.count(Kind::Meadow) == 0)
      diagnostics.add(names[b], "this gardener has no meadow", "add one: `meadow field { }`");
    if (block.kind == Kind::Area && !block["painted"].text.empty() && block["frame"].numbers.size() != 4)
      diagnostics.add(names[b], "a painted area needs one `frame`", "write it like `frame -2 -2 2 2`");
  }
  for (const Event& event : design.events) {
    if (event.action == Event::Action::Set || event.action == Event::Action::Sow)
      known.check(tableOf(design.blocks[event.block].kind).properties[event.property], event.value);
  }
}

}  // namespace pleach
