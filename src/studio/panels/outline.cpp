#include "studio/panels/outline.hpp"

#include <fmt/core.h>

#include <array>
#include <map>
#include <string_view>
#include <utility>

#include "language/characters.hpp"
#include "scene/props/site.hpp"
#include "scene/site/site_file.hpp"
#include "scene/tables.hpp"

namespace pleach {
namespace {

constexpr std::array groupNames{"Site", "Supports", "Growth", "Light and wind", "Other"};

size_t groupOf(const Block& block) {
  if (propKindOf(block) != nullptr) return block.is(siteKind) ? 0 : 1;
  return block.kind->grows ? 2 : block.is(lampKind) || block.is(sunKind) || block.is(windKind) ? 3 : 4;
}

class Outline {
 public:
  Outline(const Design& design, const std::string& search, const std::set<std::string>& toggled)
      : design_(design), search_(lowercase(trimmed(search))), toggled_(toggled) {}

  std::vector<OutlineRow> rows() && {
    for (size_t group = 0; group < groupNames.size(); ++group) {
      const size_t head = rows_.size();
      rows_.push_back({OutlineRow::Is::Group, 0, groupNames[group], "", {}, "", fmt::format("/{}", group)});
      std::set<std::string_view> seen;  // The timeline may use a name again.
      for (const Block& block : design_.blocks) {
        if (groupOf(block) == group && seen.insert(block.name).second && addBlock(block))
          rows_[head].blocks.push_back(block.name);
      }
      rows_[head].open = !search_.empty() || toggled_.count(rows_[head].key) == 0;
      if (rows_[head].blocks.empty() || !rows_[head].open)
        rows_.resize(head + (rows_[head].blocks.empty() ? 0 : 1));
    }
    return std::move(rows_);
  }

 private:
  bool matches(std::string_view text) const {
    return search_.empty() || lowercase(text).find(search_) != std::string::npos;
  }
  bool isOpen(const std::string& key) const { return !search_.empty() != (toggled_.count(key) != 0); }

  bool addBlock(const Block& block) {
    std::vector<std::string_view> parts;
    if (const auto file = block.is(siteKind) ? fileOfSite(design_, block) : nullptr) {
      for (const SiteMesh::Part& part : file->mesh.parts) {
        if (!part.name.empty() && matches(part.name)) parts.emplace_back(part.name);
      }
    }
    const auto& preset = block.kind->roles.preset;
    std::string detail(preset && block[*preset].given ? std::string_view(block.text(*preset))
                                                      : block.kind->name);
    if (parts.empty() && !matches(block.name) && !matches(block.kind->name) && !matches(detail)) return false;
    if (block.copyCount() > 1) detail += fmt::format(" × {}", block.copyCount());
    const bool open = !parts.empty() && isOpen(block.name);
    rows_.push_back({OutlineRow::Is::Block,
                     1,
                     block.name,
                     detail,
                     {block.name},
                     "",
                     parts.empty() ? "" : block.name,
                     open});
    if (open) addParts(block.name, parts, "", 2);
    return true;
  }

  // In the file's order. All of them start with `prefix`.
  void addParts(const std::string& site, const std::vector<std::string_view>& parts,
                const std::string& prefix, uint8_t depth) {
    constexpr uint8_t deepest = 6;
    std::vector<std::string_view> order;
    std::map<std::string_view, std::vector<std::string_view>> within;
    for (const std::string_view part : parts) {
      const size_t end = depth < deepest ? part.find('/', prefix.size()) : std::string_view::npos;
      const auto [place, fresh] = within.try_emplace(part.substr(0, end));
      if (fresh) order.push_back(place->first);
      if (end != std::string_view::npos) place->second.push_back(part);
    }
    for (const std::string_view path : order) {
      const std::vector<std::string_view>& inner = within[path];
      const std::string key = inner.empty() ? "" : fmt::format("{}/{}", site, path);
      const bool open = !inner.empty() && isOpen(key);
      rows_.push_back({OutlineRow::Is::Part,
                       depth,
                       std::string(path.substr(prefix.size())),
                       inner.empty() ? "" : std::to_string(inner.size()),
                       {site},
                       std::string(path),
                       key,
                       open});
      if (open) addParts(site, inner, std::string(path) + '/', depth + 1);
    }
  }

  const Design& design_;
  std::string search_;
  const std::set<std::string>& toggled_;
  std::vector<OutlineRow> rows_;
};

}  // namespace

std::vector<OutlineRow> outlineOf(const Design& design, const std::string& search,
                                  const std::set<std::string>& toggled) {
  return Outline(design, search, toggled).rows();
}

}  // namespace pleach
