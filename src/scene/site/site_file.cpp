#include "scene/site/site_file.hpp"

#include <fmt/core.h>

#include <cstddef>
#include <set>
#include <string>

#include "scene/props/site.hpp"

namespace pleach {
namespace {

// Calls pass(items, count) for each run of plain data, and resize(array, count) before each array's.
template <class File, class Pass, class Resize>
void forEachRun(File& file, Pass pass, Resize resize) {
  const auto counted = [&](auto& array) {
    auto count = static_cast<uint32_t>(array.size());
    pass(&count, 1);
    resize(array, count);
    return count;
  };
  const auto whole = [&](auto&... arrays) { ((counted(arrays), pass(arrays.data(), arrays.size())), ...); };
  auto& mesh = file.mesh;
  pass(&mesh.centre, 1);
  pass(&mesh.scanPoints, 1);
  pass(&mesh.scanBounds, 1);
  whole(mesh.vertices, mesh.partOfVertex, mesh.triangles, mesh.tiles, mesh.coarse, file.tree.nodes);
  counted(mesh.parts);
  for (auto& part : mesh.parts) {
    whole(part.name);
    pass(&part.triangles, 1);
    pass(&part.bounds, 1);
  }
}

// Each name that stands for it.
template <class Test>
bool anyNameOf(std::string_view part, Test test) {
  for (size_t end = part.find('/'); end != std::string_view::npos; end = part.find('/', end + 1)) {
    if (test(part.substr(0, end))) return true;
  }
  return test(part) || test(part.substr(part.rfind('/') + 1));
}

}  // namespace

void SiteFile::write(const std::function<void(std::span<const uint8_t>)>& put) const {
  forEachRun(
      *this,
      [&put](const auto* items, size_t count) {
        put({reinterpret_cast<const uint8_t*>(items), count * sizeof *items});
      },
      [](const auto& /*array*/, size_t /*count*/) {});
}

std::shared_ptr<const SiteFile> SiteFile::read(const std::function<void(std::span<uint8_t>)>& fill) {
  auto file = std::make_shared<SiteFile>();
  forEachRun(
      *file,
      [&fill](auto* items, size_t count) {
        fill({reinterpret_cast<uint8_t*>(items), count * sizeof *items});
      },
      [](auto& array, size_t count) { array.resize(count); });
  return file;
}

std::shared_ptr<const SiteFile> fileOfSite(const Design& design, const Block& site) {
  const auto found = design.files.find(site.text(siteKind.file));
  return found != design.files.end() ? std::dynamic_pointer_cast<const SiteFile>(found->second) : nullptr;
}

bool namesPart(std::string_view name, std::string_view part) {
  return anyNameOf(part, [name](std::string_view other) { return other == name; });
}

void mask(PartMask& parts, const SiteMesh& mesh, const Word& names) {
  if (names.empty()) return;
  std::set<std::string_view> wanted;
  for (const Symbol& symbol : names) wanted.insert(symbol.name);
  parts.resize(mesh.parts.size());
  for (size_t i = 0; i < parts.size(); ++i) {
    if (anyNameOf(mesh.parts[i].name, [&wanted](std::string_view name) { return wanted.count(name) != 0; }))
      parts[i] = true;
  }
}

std::vector<std::string> remarksOnSites(const Design& design) {
  std::vector<std::string> remarks;
  for (const size_t index : design.indicesOf(siteKind)) {
    const Block& site = design.blocks[index];
    const auto file = fileOfSite(design, site);
    std::set<std::string_view> unmet;
    for (const WordKey key : {siteKind.omit, siteKind.hide}) {
      for (const Symbol& symbol : site.word(key)) unmet.insert(symbol.name);
    }
    if (!file || unmet.empty()) continue;
    for (const SiteMesh::Part& part : file->mesh.parts)
      anyNameOf(part.name, [&unmet](std::string_view name) { return unmet.erase(name), false; });
    if (!unmet.empty())
      remarks.push_back(
          fmt::format("{} has no part named {}", cited(site.text(siteKind.file)), cited(*unmet.begin())));
  }
  return remarks;
}

}  // namespace pleach
