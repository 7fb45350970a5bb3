#include "studio/workspace.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <string_view>
#include <utility>
#include <vector>

#include "language/values.hpp"
#include "models/braid/tables.hpp"
#include "models/lsystem/tables.hpp"
#include "models/plant/tables.hpp"
#include "models/shoot/tables.hpp"
#include "models/steering/tables.hpp"
#include "models/swarm/tables.hpp"
#include "scene/fixtures.hpp"
#include "scene/props/site.hpp"
#include "scene/tables.hpp"
#include "studio/scenery/outline.hpp"
#include "study/sensors.hpp"
#include "world/schema.hpp"
#include "world/tables.hpp"

namespace pleach {

void Workspace::refresh() {
  if (!reworks()) reworked_.clear();
  const bool redesigned = revision_ != document.goodRevision();
  const bool rehidden = std::exchange(arrangedHidden_, hiddenRevision_) != hiddenRevision_;
  if (!redesigned && !rehidden && step_ == playback.now() && !std::exchange(switched, false)) return;
  if (redesigned) playback.redesign(*document.design());
  const bool afresh = redesigned || playback.now() < step_;
  if (afresh) blocks_ = CurrentBlocks(document.design());
  if (redesigned) flat_ = isFlat(*document.design());
  revision_ = document.goodRevision();
  step_ = playback.now();
  if (!blocks_.advanceTo(step_).empty() || afresh || rehidden) {
    scene_.arrange(Fixtures(blocks_, &hidden_));
    props_ = scene_.fixtures().props();
  }
  scene_.switches = shapes.read(switchesReadout);
  lights_ = scene_.lightsAt(step_);
  measure();
}

void Workspace::measure() {
  fixedBounds_ = siteBounds_ = {};
  for (const PlacedSite& site : sites()) siteBounds_.include(surelyAround(site.bounds, site.at));
  for (const Solid& solid : props_) fixedBounds_.include(solid.bounds());
  for (const Block* plant : blocks_.all(plantKind)) {
    const float size = 0.4F * plant->number(plantKind.scale);
    for (const Point& offset : plant->copyOffsets())
      fixedBounds_.include(Vec3(plant->place() + offset) + up * size, size);
  }
  for (const Block* person : blocks_.all(personKind)) {
    const float half = person->number(personKind.height) / blocks_.design().metresPerUnit() / 2;
    for (const float height : {0.3F, 1.7F})
      fixedBounds_.include(Vec3(person->place()) + up * (height * half), 0.3F * half);
  }
  for (const Block* shoot : blocks_.all(shootKind)) {
    const Vec3 foot = shoot->point(shootKind.at);
    const float tilt = math::radians(shoot->number(shootKind.tilt));
    const float length = shoot->number(shootKind.length);
    for (const float along : {0.0F, length})
      fixedBounds_.include(foot + Vec3(math::sin(tilt), math::cos(tilt), 0) * along, length / 12);
  }
  for (const Block* goal : blocks_.all(goalKind)) {
    for (const Point& point : goal->points(goalKind.through)) fixedBounds_.include(point);
  }
  for (const Block* braid : blocks_.all(braidKind)) {
    const float size = (step_ < blocks_.design().steps() ? 30 : 1) * braid->number(braidKind.radius);
    fixedBounds_.include(braid->point(braidKind.at) + up * size, size);
  }
  for (const Block* volume : blocks_.all(volumeKind)) {
    for (const auto& [from, to] : outlineOf(Volume(*volume, Point(0)))) fixedBounds_.include(from);
  }
  for (const Block* study : blocks_.all(studyKind)) {
    for (int corner = 0; corner < 4; ++corner) fixedBounds_.include(Sensors(*study).corner(corner));
  }
  for (const Block* lamp : blocks_.all(lampKind)) {
    for (const Point& offset : lamp->copyOffsets()) {
      fixedBounds_.include(lamp->place() + offset, 1.5F * lamp->number(lampKind.size));
      fixedBounds_.include(level(lamp->place() + offset));
      for (const Point& point : lamp->points(lampKind.path))
        fixedBounds_.include(point + offset, lamp->number(lampKind.size));
    }
  }
}

std::vector<Light> Workspace::lightsShown() const {
  const Fixtures& fixtures = scene_.fixtures();
  std::vector<Light> shown = scene_.lightsAt(step_);
  if (!fixtures.realSun()) return shown;
  Light sun = *fixtures.realSun();
  std::erase_if(shown, [&sun](const Light& light) { return light.block == sun.block; });
  const Calendar& calendar = fixtures.calendar();
  sun.direction = -fixtures.sunPath().directionAt(hasHour() ? calendar.dayAt(step_) + hour / 24.0
                                                            : calendar.timeAt(step_));
  sun.on = sun.on && sun.direction.y < 0;
  shown.push_back(sun);
  return shown;
}

std::vector<Block> Workspace::placedSelection() const {
  std::vector<Block> placed;
  for (const std::string& name : selection.names()) {
    if (const Block* block = find(name); block != nullptr && block->kind->hasPlace())
      placed.push_back(*block);
  }
  return placed;
}

void Workspace::hide(const std::string& name, bool hide) {
  if (hide ? hidden_.insert(name).second : hidden_.erase(name) != 0) ++hiddenRevision_;
}

void Workspace::showAll() {
  hidden_.clear();
  ++hiddenRevision_;
}

const Block* Workspace::find(std::string_view name) const {
  const auto index = blocks_.find(name);
  return index ? blocks_[*index] : nullptr;
}

bool Workspace::has(const Kind& kind) const { return !document.design()->indicesOf(kind).empty(); }

Bounds Workspace::ownBounds() const {
  Bounds all = fixedBounds_;
  all.include(shapes.bounds);
  return all;
}

Bounds Workspace::bounds() const {
  const Bounds own = ownBounds();
  return !own.empty() ? own : !siteBounds_.empty() ? siteBounds_ : Bounds{Vec3(-1, 0, -1), Vec3(1)};
}

Bounds Workspace::surroundings() const {
  constexpr float nearMetres = 10;
  Bounds all = bounds();
  const float reach = nearMetres / blocks_.design().metresPerUnit();
  const Bounds near{glm::max(all.low - reach, siteBounds_.low), glm::min(all.high + reach, siteBounds_.high)};
  if (glm::all(glm::lessThanEqual(near.low, near.high))) all.include(near);
  return all;
}

// The ground lies at y = 0, and sinks below whatever reaches well under that.
float Workspace::groundLevel() const {
  const Bounds all = ownBounds();
  return !all.empty() && all.low.y < -0.1F * glm::length(all.size()) ? all.low.y : 0;
}

float Workspace::scale() const {
  if (has(siteKind)) return std::pow(10.0F, std::round(-std::log10(blocks_.design().metresPerUnit())));
  const float magnitude = std::log10(std::max(glm::length(bounds().size()), 1e-3F));
  return magnitude > -0.5F && magnitude < 1.3F ? 1 : std::pow(10.0F, std::round(magnitude - 0.7F));
}

bool Workspace::canRework() const {
  const auto can = [this](const std::string& name) {
    const Block* block = find(name);
    return block != nullptr && block->kind->hasPlace() && block->kind->timelessAdvice.empty() &&
           !block->is(lampKind) && !block->is(breederKind);
  };
  return (step_ > 0 || reworks()) && std::all_of(selection.names().begin(), selection.names().end(), can);
}

void Workspace::rework(bool wanted) {
  reworked_ = wanted && canRework() ? selectedNames() : std::set<std::string>();
}

bool Workspace::commit(Result<std::string> text, std::string_view gesture) {
  complaint = text.error();
  if (!document.diagnostics().empty()) {
    complaint = "the text has errors; mend them before you use the tools";
  } else if (text) {
    const Parsed parsed = parse(*text);
    if (!parsed.design) complaint = "that cannot be done: " + parsed.diagnostics[0].message();
  }
  if (!complaint.empty()) return false;
  document.change(std::move(*text), gesture);
  refresh();
  return true;
}

bool Workspace::set(const std::string& block, const std::vector<Change>& changes, std::string_view gesture) {
  const Block* subject = find(block);
  if (subject == nullptr) return false;

  Result<std::string> text = document.text();
  for (const Change& change : changes) {
    const Assignment assignment{block, change.key.name(), change.value};
    if (!text) break;
    if (change.key.property().fixedAtStart) {
      text = edit(*text).set(assignment, step_);
    } else if (reworks() && selection.has(block)) {
      text = edit(*text).setUpTo(assignment, step_);
    } else {
      text = editsFromStart ? edit(*text).set(assignment, step_) : edit(*text).setFrom(assignment, step_);
    }
  }
  return commit(std::move(text), gesture);
}

std::string Workspace::add(const Kind& kind, std::string_view stem, const std::vector<Change>& properties,
                           std::string_view gesture) {
  std::string body;
  for (const auto& [key, value] : properties) {
    PLEACH_ASSERT(key.kind == &kind);
    body += fmt::format("{}{}{}{}", body.empty() ? "" : "; ", key.name(), value.empty() ? "" : " ", value);
  }
  return addWritten(kind, stem, body, gesture);
}

std::string Workspace::freeName(std::string_view stem) const {
  stem = stem.substr(0, stem.find_last_not_of("0123456789") + 1);
  std::string name;
  for (int number = 1; name.empty(); ++number) {
    name = fmt::format("{}{}", stem, number);
    if (document.design()->named(name) != nullptr) name.clear();
  }
  return name;
}

std::string Workspace::addWritten(const Kind& kind, std::string_view stem, std::string_view body,
                                  std::string_view gesture) {
  std::string name = freeName(stem);
  const std::string block = fmt::format("{} {} {{ {} }}", kind.name, name, body);
  const bool blank = document.text().find_first_not_of(" \t\r\n") == std::string::npos;
  const std::string text = blank ? fmt::format("{}\n", versionLine) : document.text();
  if (!commit(edit(text).add(block, stepFor(kind)), gesture)) return "";
  selection.only(name);
  return name;
}

void Workspace::remove(const std::string& block, std::string_view gesture) {
  const auto index = blocks_.find(block);
  const uint32_t step =
      index ? std::max(stepFor(*blocks_[*index]->kind), blocks_.design().stepOfAdding(*index)) : step_;
  commit(edit(document.text()).remove(block, step), gesture);
}

bool Workspace::rename(const std::string& block, const std::string& to) {
  if (block == to || document.design()->named(block) == nullptr) return false;
  if (!isName(to))
    return commit(
        Failure{cited(to) + " cannot be a name; start with a letter, and use letters, digits, `_` and `-`"},
        "");
  if (document.design()->named(to) != nullptr)
    return commit(Failure{"there is already a block named " + cited(to)}, "");
  Result<std::string> text = edit(document.text()).rename(block, to);
  // Its old name may have been its preset.
  if (const Block& old = *document.design()->named(block);
      old.kind->presetsAreBlocks && old.text(*old.kind->roles.preset) == block)
    text = edit(*text).set({to, old.kind->roles.preset->name(), block});
  if (!commit(std::move(text), "")) return false;
  hide(to, hidden_.count(block) != 0);
  hide(block, false);
  selection.only(to);
  return true;
}

void Workspace::record(std::string_view action, std::string_view gesture) {
  commit(edit(document.text()).record(action, step_), gesture);
}

std::string rounded(double number, double grain) {
  return fmt::format("{:.7g}", std::round(number / grain) * grain + 0.0);
}

std::string rounded(Point point, double grain) {
  return fmt::format("{} {} {}", rounded(point.x, grain), rounded(point.y, grain), rounded(point.z, grain));
}

}  // namespace pleach
