#include "scene/readers/site_builder.hpp"

#include <fmt/core.h>

#include <mapbox/earcut.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>

#include "base/digest.hpp"
#include "base/limits.hpp"
#include "language/characters.hpp"
#include "language/encoding.hpp"
#include "scene/readers/scan.hpp"

namespace pleach {
namespace {

constexpr size_t mostPolygonCorners = 50'000;
constexpr size_t longestPartName = 200;

// Of each axis. Unlike the middle of the bounds, it stays with the building when a stray vertex lies at zero.
template <class Items>
Point medianOf(const Items& items) {
  constexpr size_t mostSampled = 10'000;
  Point median;
  for (int axis = 0; axis < 3; ++axis) {
    std::vector<double> sample;
    for (size_t i = 0; i < items.size(); i += items.size() / mostSampled + 1)
      sample.push_back(items[i].position[axis]);
    std::sort(sample.begin(), sample.end());
    median[axis] = sample[sample.size() / 2];
  }
  return median;
}

}  // namespace

bool SiteBuilder::fail(std::string why) {
  if (ok()) fault_ = std::move(why);
  return false;
}

bool SiteBuilder::admit(double triangles, double vertices) {
  const auto within = [this](double count, size_t limit, std::string_view what) {
    return count <= static_cast<double>(limit) ||
           fail(fmt::format(
               "it has more than the limit of {} million {}; simplify it, or export only what is near",
               limit / 1'000'000, what));
  };
  return within(triangles, limits::siteTriangles, "triangles") &&
         within(vertices, limits::siteVertices, "vertices") && ok();
}

bool SiteBuilder::isSound(Point position) {
  return glm::all(glm::lessThanEqual(glm::abs(position), Point(limits::siteCoordinate))) ||
         fail(fmt::format("it has a coordinate that is not a number, or is past the limit of {:g}",
                          limits::siteCoordinate));
}

void SiteBuilder::beginPart(std::string_view name) {
  std::string text = asUtf8(trimmed(name));
  std::replace_if(text.begin(), text.end(), isControl, ' ');
  size_t length = std::min(text.size(), longestPartName);
  while (length < text.size() && continuesCharacter(text[length])) --length;
  partName_ = text.substr(0, length);
  part_ = UINT32_MAX;
}

SiteMesh::Part& SiteBuilder::part() {
  if (part_ == UINT32_MAX) {
    if (mesh_.parts.size() >= limits::siteParts && partsByName_.count(partName_) == 0) partName_.clear();
    const auto [place, fresh] =
        partsByName_.try_emplace(partName_, static_cast<uint32_t>(mesh_.parts.size()));
    if (fresh) mesh_.parts.push_back({partName_});
    part_ = place->second;
  }
  return mesh_.parts[part_];
}

uint32_t& SiteBuilder::slotOf(const Welded& vertex) {
  Digest hash;
  hash.add(std::span<const Welded>(&vertex, 1));
  size_t at = static_cast<size_t>(hash.value()) & (slots_.size() - 1);
  while (slots_[at] != 0 && !sameBits(vertices_[slots_[at] - 1], vertex)) at = (at + 1) & (slots_.size() - 1);
  return slots_[at];
}

uint32_t SiteBuilder::weld(const SiteCorner& corner) {
  if (2 * vertices_.size() >= slots_.size()) {
    slots_.assign(std::max<size_t>(2 * slots_.size(), 1024), 0);
    for (uint32_t i = 0; i < vertices_.size(); ++i) slotOf(vertices_[i]) = i + 1;
  }
  const Welded vertex{corner.position + 0.0, corner.color | 0xff000000, part_};
  uint32_t& slot = slotOf(vertex);
  if (slot == 0) {
    vertices_.push_back(vertex);
    slot = static_cast<uint32_t>(vertices_.size());
  }
  return slot - 1;
}

void SiteBuilder::addTriangle(const SiteCorner& a, const SiteCorner& b, const SiteCorner& c) {
  addPolygon(std::array{a, b, c});
}

void SiteBuilder::addPolygon(std::span<const SiteCorner> corners) {
  if (corners.size() < 3 || !std::all_of(corners.begin(), corners.end(),
                                         [this](const SiteCorner& c) { return isSound(c.position); }))
    return;
  if (corners.size() > mostPolygonCorners)
    fail(fmt::format("it has a face of more than {} corners", mostPolygonCorners));
  triangles_ += corners.size() - 2;
  if (!admit(static_cast<double>(triangles_), static_cast<double>(vertices_.size()))) return;
  part().triangles += static_cast<uint32_t>(corners.size() - 2);
  if (corners.size() == 3) {
    mesh_.triangles.push_back({weld(corners[0]), weld(corners[1]), weld(corners[2])});
  } else {
    fill(corners);
  }
}

// A convex outline is a fan. So is one with no side to be seen from, such as a bow tie.
void SiteBuilder::fill(std::span<const SiteCorner> corners) {
  const auto at = [corners](size_t i) { return corners[i % corners.size()].position - corners[0].position; };
  Point normal(0);
  for (size_t i = 2; i < corners.size(); ++i) normal += glm::cross(at(i - 1), at(i));
  bool convex = true;
  for (size_t i = 0; i < corners.size(); ++i)
    convex = convex && glm::dot(glm::cross(at(i + 1) - at(i), at(i + 2) - at(i + 1)), normal) >= 0 &&
             glm::dot(glm::cross(at(i), at(i + 1)), normal) >= 0;
  std::vector<uint32_t> indices;
  if (convex) {
    for (uint32_t i = 2; i < corners.size(); ++i) indices.insert(indices.end(), {0, i - 1, i});
  } else {
    const Point size = glm::abs(normal);
    const int facing = size.x >= size.y && size.x >= size.z ? 0 : size.y >= size.z ? 1 : 2;
    std::vector<std::vector<std::array<double, 2>>> rings(1);
    for (size_t i = 0; i < corners.size(); ++i)
      rings[0].push_back({at(i)[(facing + 1) % 3], at(i)[(facing + 2) % 3]});
    indices = mapbox::earcut<uint32_t>(rings);
  }
  for (size_t i = 0; i < indices.size(); i += 3)
    mesh_.triangles.push_back(
        {weld(corners[indices[i]]), weld(corners[indices[i + 1]]), weld(corners[indices[i + 2]])});
}

void SiteBuilder::addPoint(const SiteCorner& point) {
  // Scanners write a ray that met nothing as NaN.
  if (std::isnan(point.position.x + point.position.y + point.position.z)) return;
  if (isSound(point.position) && admit(0, static_cast<double>(points_.size() + 1))) points_.push_back(point);
}

Result<SiteMesh> SiteBuilder::finish() && {
  const bool isScan = ok() && triangles_ == 0 && !points_.empty();
  if (isScan) {
    mesh_.centre = medianOf(points_);
    mesh_.scanPoints = static_cast<uint32_t>(points_.size());
    for (const SiteCorner& point : points_) mesh_.scanBounds.include(point.position - mesh_.centre);
    addPatches(*this, std::exchange(points_, {}), mesh_.centre);
    part().triangles = 0;
  }
  if (!ok()) return Failure{fault_};
  if (!isScan && !vertices_.empty()) mesh_.centre = medianOf(vertices_);
  slots_ = {};
  mesh_.vertices.reserve(vertices_.size());
  mesh_.partOfVertex.reserve(vertices_.size());
  for (const Welded& vertex : vertices_) {
    mesh_.vertices.push_back({vertex.position - mesh_.centre, vertex.color});
    mesh_.partOfVertex.push_back(vertex.part);
    mesh_.parts[vertex.part].bounds.include(mesh_.vertices.back().position);
  }
  vertices_ = std::vector<Welded>();
  std::erase_if(mesh_.triangles, [this](const SiteTriangle& triangle) {
    const auto [a, b, c] = mesh_.cornersOf(triangle);
    return glm::cross(b - a, c - a) == Point(0);
  });
  if (mesh_.triangles.empty())
    return Failure{triangles_ == 0 ? "it has no surfaces; export it again as a mesh"
                                   : "none of its faces has any area"};
  return std::move(mesh_);
}

}  // namespace pleach
