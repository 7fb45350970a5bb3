#include "models/lsystem/lsystem.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <utility>

#include "base/limits.hpp"
#include "language/characters.hpp"
#include "models/lsystem/excerpt.hpp"
#include "models/lsystem/tables.hpp"
#include "scene/tables.hpp"

namespace pleach {
namespace {

constexpr uint32_t mostExcerpts = 1000;

std::string tooLarge(uint64_t size, const char* what, const Block& settings, IntegerKey setting,
                     limits::Growth limit) {
  return fmt::format(
      "it would have {} {}, past the limit of {}; {}", size, what, settings.integer(setting),
      static_cast<double>(size) <= limit.ceiling
          ? fmt::format("to raise it, set `{}` in the design, up to {}", setting.name(),
                        static_cast<uint64_t>(limit.ceiling))
          : fmt::format("`{}` goes up to {} only", setting.name(), static_cast<uint64_t>(limit.ceiling)));
}

std::string stoppedBefore(const Block& lsystem, uint32_t generation, const std::string& why) {
  return fmt::format("{} stopped before generation {}: {}", cited(lsystem.name), generation, why);
}

// Why the turtle did not get to the end of its word; empty if it did.
std::string whyUnfinished(const Walk& walk, WalkLimits most) {
  if (!walk.finite) return "its turtle would leave the range of numbers; check its lengths and widths";
  return walk.work > most.work
             ? "drawing it would take too long; to allow more, raise `max-work` in the design"
             : "";
}

Result<ModuleWord> axiomOf(const Productions& productions, Random& random) {
  ModuleWord word;
  if (word.append(productions.axiom, nullptr, random)) return word;
  return Failure{"its axiom has a parameter that is not a finite number; check it for a division by zero"};
}

Result<ModuleWord> withinLimit(const Rewriting& rewriting, const Block& settings, Random& random) {
  if (rewriting.size() <= settings.integer(settingsKind.maxSymbols)) return rewriting.carryOut(random);
  return Failure{tooLarge(rewriting.size(), "symbols", settings, settingsKind.maxSymbols, limits::symbols)};
}

Environment environmentOf(const CurrentBlocks& blocks, const Scene& scene, uint32_t step,
                          const Block& lsystem, size_t index) {
  Viewpoint viewpoint = viewpointOf(lsystem, index);
  viewpoint.shadesItself = false;  // The scene has its last generation, which this one replaces.
  Environment environment{SceneView(scene, step, viewpoint)};
  for (const Block* volume : blocks.all(volumeKind))
    environment.volumes.emplace_back(*volume, viewpoint.origin);
  return environment;
}

}  // namespace

LSystem::LSystem(size_t block, const Context& context)
    : tuned_(std::make_shared<const Block>(*context.blocks[block])),
      random_(context.blocks.design().seed(), tuned_->name),
      drawingRandom_(~random_.state(), ""),
      pace_(lsystemKind.stepsPerGeneration(*tuned_)),
      pose_{.generation = std::make_shared<const Generation>(),
            .block = static_cast<uint16_t>(block),
            .origin = tuned_->exactPoint(lsystemKind.at)} {
  Growth& growth = context.growth;
  auto word = axiomOf(productions(), random_);
  if (!word) growth.stop(stoppedBefore(*tuned_, 0, word.error()));
  if (word && draw(std::move(*word), nullptr, context)) note(growth);
}

void LSystem::retune(const Context& context) {
  if (*context.blocks[block()] == *tuned_) return;
  tuned_ = std::make_shared<const Block>(*context.blocks[block()]);
  draw(pose_.generation->word, nullptr, context);
}

void LSystem::meetAgain(const Context& context) {
  if (tuned_->choice(lsystemKind.stoppedBy) != StoppedBy::Nothing && !context.growth.stopped())
    draw(pose_.generation->word, nullptr, context);
}

void LSystem::step(const Context& context) {
  Growth& growth = context.growth;
  if (stepsLeft_ == 0 && generation_ < tuned_->integer(lsystemKind.generations)) {
    const std::shared_ptr<const Generation> last = pose_.generation;
    const Rewriting rewriting(productions(), last->word, random_);
    auto word = withinLimit(rewriting, context.blocks.design().settings, random_);
    if (!word) return growth.stop(stoppedBefore(*tuned_, generation_ + 1, word.error()));
    if (!draw(std::move(*word), &rewriting, context)) return;
    ++generation_;
    stepsLeft_ = pace_;
    note(growth);
  }
  if (stepsLeft_ > 0) --stepsLeft_;
  if (stepsLeft_ == 0) pose_.start.reset();
  pose_.share = pose_.start ? 1 - static_cast<float>(stepsLeft_) / static_cast<float>(pace_) : 1;
}

// Keeps the last figure when the new one cannot be drawn.
bool LSystem::draw(ModuleWord word, const Rewriting* rewriting, const Context& context) {
  Growth& growth = context.growth;
  const Block& settings = context.blocks.design().settings;
  const uint64_t others = growth.shapes.segments.size() + growth.figurePieces - figure().pieces();
  const WalkLimits most{settings.integer(settingsKind.maxSegments) -
                            std::min<uint64_t>(others, settings.integer(settingsKind.maxSegments)),
                        settings.integer(settingsKind.maxWork)};
  Walk drawn =
      walk(*tuned_, word, environmentOf(context.blocks, context.scene, growth.step, *tuned_, block()),
           drawingRandom_, most);
  std::string refusal = whyUnfinished(drawn, most);
  if (refusal.empty() && drawn.pieces > most.pieces)
    refusal =
        tooLarge(others + drawn.pieces, "segments", settings, settingsKind.maxSegments, limits::segments);
  if (!refusal.empty()) {
    growth.stop(stoppedBefore(*tuned_, generation_ + (rewriting != nullptr ? 1 : 0), refusal));
    return false;
  }
  growth.countWork(drawn.work);
  growth.figurePieces += drawn.figure.pieces() - figure().pieces();
  measure_ = {};
  for (Segment& segment : drawn.figure.segments) {
    segment.owner = pose_.block;
    segment.born = growth.step;
    measure_.height = std::max(measure_.height, segment.to.y);
    measure_.volume += volumeOf(segment);
  }
  auto next = std::make_shared<const Generation>(
      Generation{std::move(word), std::move(drawn.figure), std::move(drawn.trace)});
  Figure start = rewriting != nullptr && pace_ > 1
                     ? folded(productions(), *pose_.generation, *rewriting, *next)
                     : Figure();
  pose_.start = start.pieces() != 0 ? std::make_shared<const Figure>(std::move(start)) : nullptr;
  pose_.generation = std::move(next);

  Digest digest;
  digest.add(std::span<const Letter>(pose_.generation->word.letters));
  digest.add(std::span<const double>(pose_.generation->word.parameters));
  digest.add(std::span<const Segment>(figure().segments));
  digest.add(std::span<const Facet>(figure().facets));
  for (const Figure::Ornament& ornament : figure().ornaments) digest.add(std::span(&ornament.instance, 1));
  digest_ = digest.value();
  embody(figure(), context.scene);
  return true;
}

void LSystem::disband(const Context& context) {
  context.growth.figurePieces -= figure().pieces();
  embody({}, context.scene);
}

void LSystem::embody(const Figure& figure, Scene& scene) const {
  BodySet* bodies = scene.bodiesIfKept(block(), pose_.origin);
  if (bodies == nullptr) return;
  bodies->clear();
  for (const Segment& segment : figure.segments)
    bodies->add(Body::capsule(segment.from, segment.to, segment.radius));
  for (const auto& [layer, instance] : figure.ornaments) bodies->add(Body::instance(layer, instance));
  for (const auto& [corners] : figure.facets)
    bodies->add(Body::triangle(corners[0].position, corners[1].position, corners[2].position));
}

void LSystem::note(Growth& growth) const {
  if (generation_ >= mostExcerpts) return;
  const ModuleWord& word = pose_.generation->word;
  Excerpt excerpt{pose_.block, generation_, growth.step + stepsLeft_ - (stepsLeft_ > 0 ? 1 : 0),
                  static_cast<uint32_t>(word.letters.size())};
  std::string text = word.text(productions(), excerpt.text.size());
  if (text.size() >= excerpt.text.size()) {
    size_t end = excerpt.text.size() - 4;
    while (continuesCharacter(text[end])) --end;
    text = text.substr(0, end) + "...";
  }
  std::copy(text.begin(), text.end(), excerpt.text.begin());
  growth.shapes.note(wordsReadout, excerpt);
}

Result<LSystem::Derived> LSystem::derive(const Design& design, uint32_t generations,
                                         const std::function<Scene()>& firstScene) {
  const auto block = std::find_if(design.blocks.begin(), design.blocks.end(),
                                  [](const Block& b) { return b.is(lsystemKind); });
  if (block == design.blocks.end()) return Failure{"this design has no `lsystem`"};
  const Productions& productions = *block->system.productions;
  const bool asks = std::any_of(productions.names.begin(), productions.names.end(),
                                [](const std::string& name) { return name.starts_with('?'); });
  CurrentBlocks blocks(std::make_shared<const Design>(design));
  blocks.advanceTo(0);
  const Scene scene = asks && firstScene && needsBodies(design) ? firstScene() : Scene(blocks);
  const Environment environment = environmentOf(blocks, scene, 0, *block, block - design.blocks.begin());
  Random random(design.seed(), block->name);
  const Random drawingRandom(~random.state(), "");
  auto word = axiomOf(productions, random);
  for (uint32_t generation = 0;; ++generation) {
    if (!word) return Failure{stoppedBefore(*block, generation, word.error())};
    const WalkLimits most{0, design.settings.integer(settingsKind.maxWork)};
    const std::string refusal =
        asks ? whyUnfinished(walk(*block, *word, environment, drawingRandom, most), most) : "";
    if (!refusal.empty()) return Failure{stoppedBefore(*block, generation, refusal)};
    if (generation == generations) return Derived{std::move(*word), block->system.productions};
    word = withinLimit(Rewriting(productions, *word, random), design.settings, random);
  }
}

void LSystem::addTo(Digest& digest) const {
  for (const uint64_t part : {digest_, random_.state(), uint64_t{stepsLeft_}}) digest.add(part);
  digest.add(std::span(&pose_.origin, 1));
}

size_t LSystem::bytesApartFrom(const LSystem* other) const {
  if (other != nullptr && other->pose_.generation == pose_.generation) return sizeof(LSystem);
  const Generation& held = *pose_.generation;
  return held.word.letters.size() + held.word.parameters.size() * sizeof(double) +
         held.trace.places.size() * sizeof(Vec3) +
         held.figure.pieces() * sizeof(Segment) * (pose_.start ? 2 : 1);
}

}  // namespace pleach
