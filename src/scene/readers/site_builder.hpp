#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/result.hpp"
#include "shapes/site_mesh.hpp"

namespace pleach {

inline constexpr Color plainSiteColor = rgb(0xe9e7e2);

struct SiteCorner {
  Point position;  // As the file has it.
  Color color = plainSiteColor;
};

// Gathers what a reader finds, within the limits. After the first fault it takes nothing more.
class SiteBuilder {
 public:
  // For what follows. A name that comes again is the same part.
  void beginPart(std::string_view name);
  void addTriangle(const SiteCorner& a, const SiteCorner& b, const SiteCorner& c);
  // It may be concave. It counts as two triangles fewer than it has corners.
  void addPolygon(std::span<const SiteCorner> corners);
  // Points count only in a file without faces.
  void addPoint(const SiteCorner& point);

  // Fails unless so many are within the limits. Returns ok().
  bool admit(double triangles, double vertices);
  // Returns false.
  bool fail(std::string why);
  bool ok() const { return fault_.empty(); }

  Result<SiteMesh> finish() &&;

 private:
  struct Welded {
    Point position;
    Color color;
    uint32_t part;
  };

  bool isSound(Point position);
  SiteMesh::Part& part();
  uint32_t weld(const SiteCorner& corner);
  uint32_t& slotOf(const Welded& vertex);
  void fill(std::span<const SiteCorner> corners);

  std::string fault_;
  std::string partName_;
  uint32_t part_ = UINT32_MAX;  // Until something is added to it.
  std::map<std::string, uint32_t> partsByName_;
  std::vector<Welded> vertices_;
  std::vector<uint32_t> slots_;  // A hash table of the vertices, each as its index plus one.
  std::vector<SiteCorner> points_;
  size_t triangles_ = 0;
  SiteMesh mesh_;
};

}  // namespace pleach
