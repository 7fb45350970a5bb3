#include "studio/workspace.hpp"

#include <fmt/core.h>

#include "language/edit.hpp"
#include "language/productions/read.hpp"
#include "scene/plan.hpp"
#include "studio/scenery/outline.hpp"

namespace pleach {

void Workspace::refresh() {
  if (revision_ == document.goodRevision() && step_ == playback.now() && !std::exchange(switched, false))
    return;
  if (revision_ != document.goodRevision()) playback.redesign(*document.design());
  if (revision_ != document.goodRevision() || playback.now() < step_) blocks_ = CurrentBlocks(document.design());
  if (revision_ != document.goodRevision()) flat_ = isFlat(*document.design());
  revision_ = document.goodRevision();
  step_ = playback.now();
  blocks_.advanceTo(step_);
  stage_ = StagePlan(blocks_).at(step_);

  for (const LampSwitch& held : shapes.switches.items) {
    for (Light& light : stage_.lights) light.on = light.block == held.block ? held.on != 0 : light.on;
  }
  stageBounds_ = {};
  for (const Solid& solid : stage_.solids) stageBounds_.include(solid.bounds);
  for (size_t i = 0; i < blocks_.size(); ++i) {
    const Block* block = blocks_[i];
    if (block != nullptr && block->kind == Kind::Plant) {
      stageBounds_.include(block->point("at") + up * (0.4F * block->number("scale")),
                           0.4F * block->number("scale"));
    }
    for (size_t p = 0;
         block != nullptr && block->kind == Kind::Goal && p < (*block)["through"].numbers.size() / 3; ++p)
      stageBounds_.include(block->exactPoint("through", p));
    if (block != nullptr && block->kind == Kind::Braid)
      stageBounds_.include(block->point("at") + up * (30 * block->number("radius")),
                           30 * block->number("radius"));
    if (block != nullptr && block->kind == Kind::Volume) {
      for (const auto& [from, to] : outlineOf(Volume(*block, Point(0)))) stageBounds_.include(from);
    }
    if (block == nullptr || block->kind != Kind::Lamp) continue;
    stageBounds_.include(block->point("at"), 1.5F * block->number("size"));
    stageBounds_.include(level(block->point("at")));
    for (size_t p = 0; p < (*block)["path"].numbers.size() / 3; ++p)
      stageBounds_.include(block->exactPoint("path", p), block->number("size"));
  }
}

const Block* Workspace::find(std::string_view name) const {
  const auto index = blocks_.find(name);
  return index ? blocks_[*index] : nullptr;
}

bool Workspace::has(Kind kind) const {
  const std::vector<Block>& blocks = document.design()->blocks;
  return std::any_of(blocks.begin(), blocks.end(), [kind](const Block& block) { return block.kind == kind; });
}

Bounds Workspace::bounds() const {
  Bounds all = stageBounds_;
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
  const Table& table = tableOf(subject->kind);
  Result<std::string> text = document.text();
  for (const Change& change : changes) {
    const edit::Assignment assignment{block, change.property, change.value};
    const bool fixed = table.properties[*table.find(change.property)].fixedAtStart;
    if (text) text = fixed ? edit::set(*text, assignment, step_) : edit::setFrom(*text, assignment, step_);
  }
  return commit(std::move(text), gesture);
}

std::string Workspace::add(Kind kind, std::string_view stem, std::string_view body,
                           std::string_view gesture) {
  const std::vector<Block>& blocks = document.design()->blocks;
  stem = stem.substr(0, stem.find_last_not_of("0123456789") + 1);
  std::string name;
  for (int number = 1; name.empty(); ++number) {
    name = fmt::format("{}{}", stem, number);
    if (std::any_of(blocks.begin(), blocks.end(), [&name](const Block& b) { return b.name == name; }))
      name.clear();
  }
  const std::string block = fmt::format("{} {} {{ {} }}", tableOf(kind).name, name, body);
  return commit(edit::add(document.text(), block, step_), gesture) ? selection = name : "";
}

void Workspace::remove(const std::string& block) { commit(edit::remove(document.text(), block, step_), ""); }

void Workspace::record(std::string_view action, std::string_view gesture) {
  commit(edit::record(document.text(), action, step_), gesture);
}

std::string rounded(double number, double grain) {
  return fmt::format("{:.7g}", std::round(number / grain) * grain + 0.0);
}

std::string rounded(Point point, double grain) {
  return fmt::format("{} {} {}", rounded(point.x, grain), rounded(point.y, grain), rounded(point.z, grain));
}

}  // namespace pleach
