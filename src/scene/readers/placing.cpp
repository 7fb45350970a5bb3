#include "scene/readers/placing.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "scene/site/placed_site.hpp"

namespace pleach {
namespace {

// Without the few strays that models have, far from all else.
Bounds bulkOf(const SiteMesh& mesh) {
  Bounds all;
  Bounds core;
  for (int axis = 0; axis < 3; ++axis) {
    std::vector<float> sample;
    for (size_t i = 0; i < mesh.vertices.size(); i += mesh.vertices.size() / 20'000 + 1)
      sample.push_back(mesh.vertices[i].position[axis]);
    std::sort(sample.begin(), sample.end());
    core.low[axis] = sample[sample.size() / 20];
    core.high[axis] = sample[sample.size() - 1 - sample.size() / 20];
  }
  const float reach = 20 * glm::length(core.size());
  for (const Facet::Corner& vertex : mesh.vertices) {
    if (reach == 0 || glm::distance(vertex.position, core.centre()) <= reach) all.include(vertex.position);
  }
  return all;
}

// A building is lower than it is long, starts near zero, and has floors square to its up axis however its
// plan is turned. Its walls are plumb too. And no mountain is as high as a national grid is long.
double caseFor(int axis, const SiteMesh& mesh, const Bounds& bulk) {
  double level = 0;
  double plumb = 0;
  double all = 0;
  for (const SiteTriangle& triangle : mesh.triangles) {
    const auto [a, b, c] = mesh.cornersOf(triangle);
    const Point normal = glm::cross(b - a, c - a);
    const double area = glm::length(normal);
    all += area;
    level += std::abs(normal[axis]) > 0.999 * area ? area : 0;
    plumb += std::abs(normal[axis]) < 0.01 * area ? area : 0;
  }
  const double height = bulk.size()[axis];
  const double other = bulk.size()[3 - axis];
  const double offZero = std::abs(mesh.centre[axis] + bulk.low[axis]);
  const bool farOff = offZero > 1000 * std::max(height, other);
  return (level + 0.5 * plumb) / all + other / (height + other + 1e-30) +
         (offZero <= 0.01 * height  ? 0.5
          : offZero <= 0.3 * height ? 0.3
          : farOff                  ? -2
                                    : 0);
}

// What stands in a site is from 2 to 250 m high, and within some kilometres.
size_t unitsFor(double height, double width, double statedMetres) {
  const auto* stated = std::find(SiteKind::metres.begin(), SiteKind::metres.end(), statedMetres);
  if (stated != SiteKind::metres.end()) return stated - SiteKind::metres.begin();
  const bool metres = width <= 5000 && height <= 250 + width / 20;
  return siteKind.units.of(metres ? "m" : height < 2000 && width < 5000 ? "cm" : "mm");
}

// Zero, where it runs through the model, is the ground floor: what is under it is a cellar. But land that
// lies lower, open to the sky, is the ground itself.
double groundOf(const ReadSite& site, SiteKind::Up way, const Bounds& bulk) {
  const SiteMesh& mesh = site.file->mesh;
  const int axis = way == SiteKind::Up::Y ? 1 : 2;
  const double low = mesh.centre[axis] + bulk.low[axis];
  if (low > 0 || low + bulk.size()[axis] / 2 < 0) return low;
  const PlacedSite placed(site.file, Block::ofKind(siteKind), 0, 1, false);
  constexpr int across = 24;
  std::vector<double> tops;
  uint64_t checks = 0;
  for (int i = 0; i < across * across; ++i) {
    Vec3 share(1.5F);
    share.x = (static_cast<float>(i % across) + 0.5F) / across;
    share[3 - axis] = (std::floor(static_cast<float>(i) / across) + 0.5F) / across;
    Vec3 down(0);
    down[axis] = -2 * bulk.size()[axis];
    const Vec3 from = bulk.low + share * bulk.size();
    if (const auto hit = placed.hit(mesh.centre, from, down, 0, false, checks))
      tops.push_back(mesh.centre[axis] + from[axis] + down[axis] * hit->share);
  }
  std::sort(tops.begin(), tops.end());
  return tops.empty() || tops[tops.size() / 5] > -1e-3 * bulk.size()[axis] ? 0 : tops[tops.size() / 20];
}

}  // namespace

SitePlacing guessPlacing(const ReadSite& site, std::string_view ending) {
  using Up = SiteKind::Up;
  const SiteMesh& mesh = site.file->mesh;
  const Bounds bulk = bulkOf(mesh);
  const SiteReport whole = reportOn({site.file, Block::ofKind(siteKind), 0, 1, false});
  const double habit = ending == "obj" ? -0.05 : 0.3;  // Printers and surveyors have z up.
  SitePlacing placing{site.statesUp || caseFor(1, mesh, bulk) > caseFor(2, mesh, bulk) + habit ? Up::Y
                                                                                               : Up::Z};
  const Vec3 size = bulk.size();
  const int upAxis = placing.up == Up::Y ? 1 : 2;
  placing.units = unitsFor(size[upAxis], std::max(size.x, size[3 - upAxis]), site.statedMetres);
  placing.low = whole.low;
  placing.high = whole.high;
  const double metre = 1 / SiteKind::metres[placing.units];
  const double grain = std::pow(10.0, std::round(std::log10(metre)));
  for (const Up way : {Up::Y, Up::Z}) {
    Point& origin = placing.origins[static_cast<size_t>(way)];
    origin = glm::round((mesh.centre + Point(bulk.centre())) / grain) * grain;
    origin[way == Up::Y ? 1 : 2] = std::round(groundOf(site, way, bulk) / grain * 1000) * grain / 1000;
  }
  return placing;
}

}  // namespace pleach
