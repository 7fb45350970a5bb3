#include "export/simplified_site.hpp"

#include <meshoptimizer.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <numeric>
#include <set>
#include <utility>
#include <vector>

#include "scene/readers/site_builder.hpp"
#include "scene/readers/winding.hpp"
#include "scene/site/triangle.hpp"

namespace pleach {
namespace {

constexpr size_t mostPartsKept = 16;
constexpr size_t mostFlatColors = 256;  // With more, it is a scan's, and a change of colour is no edge.
// In metres. Each is tried until the triangles are few enough, and is more by `further` beyond each ring.
constexpr std::array tolerances{0.001F, 0.004F, 0.01F, 0.02F, 0.04F, 0.08F, 0.15F};
constexpr std::array rings{4.0F, 25.0F};
constexpr float further = 4;

class Simplifier {
 public:
  Simplifier(const PlacedSite& site, const PartMask& hidden, const SiteFocus& focus)
      : site_(site),
        mesh_(site.file->mesh),
        hidden_(hidden),
        focus_(focus),
        keepsParts_(mesh_.parts.size() <= mostPartsKept),
        metre_(static_cast<float>(1 / (site.scale() * focus.metresPerUnit))) {
    weld();
    for (const Point& foot : focus.feet) pinUnder(site.inFile(foot) - mesh_.centre);
  }

  Result<SimplifiedSite> run(size_t most) && {
    SimplifiedSite out{.keepsParts = keepsParts_};
    const std::vector<uint32_t> whole = indices_;
    const double wholeArea = area();
    for (size_t i = 0; i < tolerances.size() && indices_.size() > 3 * most; ++i) {
      out.tolerance = tolerances[i];
      coarsen(tolerances[i], -1);
      float tolerance = tolerances[i];
      for (const float ring : rings) coarsen(tolerance *= further, ring);
    }
    // Faces that are not joined, as a scan's are not, have been taken for trifles.
    if (area() < wholeArea / 2) out.tolerance = cluster(whole, most);
    if (indices_.size() > 3 * most) out.reach = crop(most);
    auto mesh = rebuilt();
    if (!mesh) return Failure{mesh.error()};
    out.mesh = std::move(*mesh);
    return out;
  }

 private:
  const float* positions() const { return &mesh_.vertices[0].position.x; }
  uint32_t groupOf(uint32_t vertex) const {
    return keepsParts_ ? mesh_.partOfVertex[vertex] : isLeftOut(hidden_, mesh_.partOfVertex[vertex]) ? 1 : 0;
  }
  TriangleCorners cornersAt(size_t i) const {
    return mesh_.cornersOf({indices_[i], indices_[i + 1], indices_[i + 2]});
  }
  float metresFromFocus(Point position) const {
    if (focus_.bounds.empty()) return 0;
    const Vec3 at = site_.placed(position);
    return glm::distance(at, glm::clamp(at, focus_.bounds.low, focus_.bounds.high)) *
           static_cast<float>(focus_.metresPerUnit);
  }

  // Parts that become one share their vertices, and a face that is there twice is kept once.
  void weld() {
    std::set<Color> colors;
    for (size_t i = 0; i < mesh_.vertices.size() && colors.size() <= mostFlatColors; ++i)
      colors.insert(mesh_.vertices[i].color);
    struct Key {
      Vec3 position;
      Color color;
      uint32_t group;
    };
    std::vector<Key> keys;
    keys.reserve(mesh_.vertices.size());
    std::vector<uint32_t> all(mesh_.vertices.size());
    std::iota(all.begin(), all.end(), 0);
    for (const uint32_t i : all)
      keys.push_back({mesh_.vertices[i].position,
                      colors.size() <= mostFlatColors ? mesh_.vertices[i].color : 0, groupOf(i)});
    same_.resize(keys.size());
    meshopt_generateVertexRemap(same_.data(), nullptr, keys.size(), keys.data(), keys.size(), sizeof(Key));
    for (size_t i = keys.size(); i-- > 0;) all[same_[i]] = static_cast<uint32_t>(i);
    for (uint32_t& vertex : same_) vertex = all[vertex];

    std::vector<std::pair<SiteTriangle, SiteTriangle>> faces;
    for (const SiteTriangle& corners : mesh_.triangles) {
      if (isLeftOut(*site_.leftOut, mesh_.partOf(corners))) continue;
      const SiteTriangle welded{same_[corners[0]], same_[corners[1]], same_[corners[2]]};
      SiteTriangle& sorted = faces.emplace_back(welded, welded).first;
      std::sort(sorted.begin(), sorted.end());
    }
    std::sort(faces.begin(), faces.end());
    for (size_t i = 0; i < faces.size(); ++i) {
      if (i == 0 || faces[i].first != faces[i - 1].first)
        indices_.insert(indices_.end(), faces[i].second.begin(), faces[i].second.end());
    }
    windAlike(indices_);
    pinned_.resize(mesh_.vertices.size());
  }

  void pinUnder(Point foot) {
    const float reach = 0.02F * metre_;
    site_.file->tree.forEachNear(foot, reach, [&](uint32_t number) {
      const SiteTriangle& corners = mesh_.triangles[number];
      if (glm::distance(closestPoint(mesh_.cornersOf(corners), foot), foot) > reach) return;
      for (const uint32_t vertex : corners) pinned_[same_[vertex]] = 1;
    });
  }

  // Only what is beyond the ring. Small separate things go only in the pass over all, since that heeds no
  // locks.
  void coarsen(float tolerance, float ring) {
    std::vector<unsigned char> locks = pinned_;
    for (size_t i = 0; i < indices_.size() && ring >= 0; ++i)
      locks[indices_[i]] |= metresFromFocus(mesh_.vertices[indices_[i]].position) <= ring ? 1 : 0;
    const unsigned options =
        meshopt_SimplifySparse | meshopt_SimplifyErrorAbsolute | (ring < 0 ? meshopt_SimplifyPrune : 0);
    std::vector<uint32_t> coarser(indices_.size());
    coarser.resize(meshopt_simplifyWithAttributes(coarser.data(), indices_.data(), indices_.size(),
                                                  positions(), mesh_.vertices.size(), sizeof(Facet::Corner),
                                                  nullptr, 0, nullptr, 0, locks.data(), 0, tolerance * metre_,
                                                  options, nullptr));
    indices_ = std::move(coarser);
  }

  // Merges vertices by position alone. Returns the tolerance.
  double cluster(const std::vector<uint32_t>& whole, size_t most) {
    float error = 0;
    indices_.resize(whole.size());
    indices_.resize(meshopt_simplifySloppy(indices_.data(), whole.data(), whole.size(), positions(),
                                           mesh_.vertices.size(), sizeof(Facet::Corner), 3 * most, 1,
                                           &error));
    return error * meshopt_simplifyScale(positions(), mesh_.vertices.size(), sizeof(Facet::Corner)) / metre_;
  }

  // Keeps what is nearest. Returns how far that reaches.
  double crop(size_t most) {
    const Point middle =
        focus_.bounds.empty() ? Point(0) : site_.inFile(focus_.bounds.centre()) - mesh_.centre;
    std::vector<std::pair<double, size_t>> byDistance;
    for (size_t i = 0; i < indices_.size(); i += 3) {
      const TriangleCorners corners = cornersAt(i);
      const bool flat = glm::cross(corners[1] - corners[0], corners[2] - corners[0]) == Point(0);
      byDistance.emplace_back(flat ? infinity : glm::distance(closestPoint(corners, middle), middle), i);
    }
    std::sort(byDistance.begin(), byDistance.end());
    std::vector<uint32_t> kept;
    for (size_t i = 0; i < most; ++i)
      kept.insert(kept.end(), &indices_[byDistance[i].second], &indices_[byDistance[i].second] + 3);
    indices_ = std::move(kept);
    return byDistance[most].first / metre_;
  }

  double area() const {
    double sum = 0;
    for (size_t i = 0; i < indices_.size(); i += 3) {
      const auto [a, b, c] = cornersAt(i);
      sum += glm::length(glm::cross(b - a, c - a));
    }
    return sum;
  }

  Result<SiteMesh> rebuilt() const {
    SiteBuilder builder;
    const auto corner = [this](uint32_t i) {
      return SiteCorner{mesh_.centre + Point(mesh_.vertices[i].position), mesh_.vertices[i].color};
    };
    for (size_t i = 0; i < indices_.size(); i += 3) {
      const uint32_t group = groupOf(indices_[i]);
      builder.beginPart(keepsParts_  ? std::string_view(mesh_.parts[group].name)
                        : group != 0 ? hiddenPartName
                                     : "");
      builder.addTriangle(corner(indices_[i]), corner(indices_[i + 1]), corner(indices_[i + 2]));
    }
    return std::move(builder).finish();
  }

  const PlacedSite& site_;
  const SiteMesh& mesh_;
  const PartMask& hidden_;
  const SiteFocus& focus_;
  bool keepsParts_;
  float metre_;  // In the file's units.
  std::vector<uint32_t> same_, indices_;
  std::vector<unsigned char> pinned_;
};

}  // namespace

Result<SimplifiedSite> simplified(const PlacedSite& site, const PartMask& hidden, const SiteFocus& focus,
                                  size_t most) {
  return Simplifier(site, hidden, focus).run(most);
}

}  // namespace pleach
