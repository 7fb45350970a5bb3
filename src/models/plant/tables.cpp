#include "models/plant/tables.hpp"

#include <algorithm>
#include <cstddef>

#include "growth/genes/subtrees.hpp"
#include "growth/verbs.hpp"

namespace pleach {

namespace {

void checkTip(const Symbol& symbol, Diagnostics& diagnostics) {
  if (std::count(tipKindNames.begin(), tipKindNames.end(), symbol.name) != 0) return;
  diagnostics.add(symbol.span, "a plant's rules have no symbol " + cited(symbol.name),
                  suggest(symbol.name, plantKind.symbols, "use " + oneOf(plantKind.symbols)));
}

constexpr std::string_view shoot = "Tip -> Tip Side; Side -> Side Side";

constexpr std::string_view bean = R"(speed 0.006; twining 1; wander 0.25; bending 0.6; phototropism 0.6
branching 1.6; side-life 34; angle 70; spread 0.5; life 620
radius 0.0035; thickening 0.3; color "#6f8f3c"
leaf trefoil; leaf-size 0.2; leaf-every 18; leaf-color "#4d8a32"; flower-color "#e03a22"
Tip -> Tip Side; Side -> Flower*3)";

constexpr std::string_view ivy =
    R"(speed 0.005; creeping 1; wander 0.8; gravitropism 0.62; phototropism 0.4; bending 1.5
branching 1.7; side-life 230; vigor 0.5; angle 70; spread 0.6; life 560; lignify 60
radius 0.003; thickening 0.3; color "#5e4a36"
leaf lobed; leaf-size 0.1; leaf-every 10; leaf-color "#2b5e2e"
axiom Tip*3; Tip -> Tip Side; Side -> Side Side)";

constexpr std::string_view shrub =
    R"(speed 0.003; wander 0.5; gravitropism 0.9; phototropism 0.4; bending 0.25
branching 3; side-life 170; vigor 0.55; angle 44; spread 0.8; life 300; lignify 80
radius 0.002; thickening 0.55; color "#5b4636"
leaf oval; leaf-size 0.075; leaf-every 8; leaf-color "#44772f"; bare 0.006; flower-color "#f4e9f2"
axiom Tip*7; Tip -> Tip Side; Side -> Side Side : 0.93; Side -> Flower*4 : 0.07)";

constexpr std::string_view tree = R"(speed 0.01; wander 0.3; phototropism 0.1; bending 0.25
branching 5; side-life 390; vigor 0.5; angle 70; spread 0.88; life 500; trunk 150; lignify 80
radius 0.005; thickening 1; color "#54402f"
leaf spray; leaf-size 0.34; leaf-every 11; leaf-color "#4f7f2d"; bare 0.013
Tip -> Tip Side; Side -> Side Side)";

}  // namespace

PlantKind::PlantKind() : HeritableKind("plant", "A plant that answers to light, weight, wind and props.") {
  roles = {.place = at, .heading = toward, .preset = preset, .lock = lock};
  roles.stoppedBy = stoppedBy.byNumber();
  roles.shadedBy = shadedBy.byNumber();
  verbs = {&pruneVerb};
  ruleSyntax = RuleSyntax::Symbols;
  symbols.assign(tipKindNames.begin(), tipKindNames.end());
  presets = {shoot, bean, ivy, shrub, tree};
  grows = lendsShape = true;
  grammarWeight = 5;
  addCopying();
}
const PlantKind plantKind;

void PlantKind::check(Design& design, std::span<const Span> /*names*/, Diagnostics& diagnostics) const {
  for (const Block& plant : design.blocks) {
    if (!plant.is(plantKind)) continue;
    for (const Symbol& symbol : plant[axiom].word) checkTip(symbol, diagnostics);
    for (const Rule& rule : plant.rules) {
      checkTip(rule.predecessor, diagnostics);
      if (!rule.conditions.empty())
        diagnostics.add(rule.predecessor.span, "a plant's rules have no conditions",
                        "they fire on nutrition; set `branching`");
      for (const Symbol& symbol : rule.successor) checkTip(symbol, diagnostics);
    }
  }
}

uint32_t PlantKind::stepsToShape(const Block& block) const {
  constexpr uint32_t longest = 2000;
  return block.integer(life) != 0 ? std::min(block.integer(life), longest) : Kind::stepsToShape(block);
}

void PlantKind::mutateGrammar(Genes& genes, size_t block, Random& random, bool /*mayAddBlocks*/) const {
  mutateRules(genes[block], {{symbols.begin(), symbols.end()}}, random);
}

}  // namespace pleach
