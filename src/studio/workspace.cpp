#include "studio/workspace.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <string_view>
#include <utility>
#include <vector>

#include "models/braid/tables.hpp"
#include "models/lsystem/tables.hpp"
#include "models/plant/steering/tables.hpp"
#include "models/plant/tables.hpp"
#include "scene/fixtures.hpp"
#include "scene/tables.hpp"
#include "studio/scenery/outline.hpp"
#include "world/schema.hpp"

namespace pleach {

void Workspace::refresh() {
  if (revision_ == document.goodRevision() && step_ == playback.now() && !std::exchange(switched, false))
    return;
  if (revision_ != document.goodRevision()) playback.redesign(*document.design());
  if (revision_ != document.goodRevision() || playback.now() < step_)
    blocks_ = CurrentBlocks(document.design());
  if (revision_ != document.goodRevision()) flat_ = isFlat(*document.design());
  revision_ = document.goodRevision();
  step_ = playback.now();
  blocks_.advanceTo(step_);
  scene_.arrange(Fixtures(blocks_));
  scene_.switches = shapes.read(switchesReadout);
  props_ = scene_.fixtures().props();
  lights_ = scene_.lightsAt(step_);
  fixedBounds_ = {};
  for (const Solid& solid : props_) fixedBounds_.include(solid.bounds());
  for (const Block* plant : blocks_.all(plantKind)) {
    const float size = 0.4F * plant->number(plantKind.scale);
    fixedBounds_.include(plant->point(plantKind.at) + up * size, size);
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
  for (const Block* lamp : blocks_.all(lampKind)) {
    fixedBounds_.include(lamp->point(lampKind.at), 1.5F * lamp->number(lampKind.size));
    fixedBounds_.include(level(lamp->point(lampKind.at)));
    for (const Point& point : lamp->points(lampKind.path))
      fixedBounds_.include(point, lamp->number(lampKind.size));
  }
}

const Block* Workspace::find(std::string_view name) const {
  const auto index = blocks_.find(name);
  return index ? blocks_[*index] : nullptr;
}

bool Workspace::has(const Kind& kind) const { return !document.design()->indicesOf(kind).empty(); }

Bounds Workspace::bounds() const {
  Bounds all = fixedBounds_;
  all.include(shapes.bounds);
  return all.empty() ? Bounds{Vec3(-1, 0, -1), Vec3(1)} : all;
}

// The ground lies at y = 0, and sinks below whatever reaches well under that.
float Workspace::groundLevel() const {
  const Bounds all = bounds();
  return all.low.y < -0.1F * glm::length(all.size()) ? all.low.y : 0;
}

float Workspace::scale() const {
  const float magnitude = std::log10(std::max(glm::length(bounds().size()), 1e-3F));
  return magnitude > -0.5F && magnitude < 1.3F ? 1 : std::pow(10.0F, std::round(magnitude - 0.7F));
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
    const bool fixed = change.key.property().fixedAtStart;
    if (text) text = fixed ? edit(*text).set(assignment, step_) : edit(*text).setFrom(assignment, step_);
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

std::string Workspace::addWritten(const Kind& kind, std::string_view stem, std::string_view body,
                                  std::string_view gesture) {
  const std::vector<Block>& blocks = document.design()->blocks;
  stem = stem.substr(0, stem.find_last_not_of("0123456789") + 1);
  std::string name;
  for (int number = 1; name.empty(); ++number) {
    name = fmt::format("{}{}", stem, number);
    if (std::any_of(blocks.begin(), blocks.end(), [&name](const Block& b) { return b.name == name; }))
      name.clear();
  }
  const std::string block = fmt::format("{} {} {{ {} }}", kind.name, name, body);
  const bool blank = document.text().find_first_not_of(" \t\r\n") == std::string::npos;
  const std::string text = blank ? fmt::format("{}\n", versionLine) : document.text();
  return commit(edit(text).add(block, step_), gesture) ? selection = name : "";
}

void Workspace::remove(const std::string& block) { commit(edit(document.text()).remove(block, step_), ""); }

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
