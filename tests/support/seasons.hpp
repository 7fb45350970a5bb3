// For plants that live by the seasons.
#pragma once

#include <string>
#include <vector>

#include "shapes/leaves.hpp"
#include "support/geometry.hpp"

namespace pleach::test {

inline const std::string fromMarch = "garden 2; start 2027-03-01; step-time 7 days\n";

inline World& growTo(World& world, const char* date) {
  world.advanceTo(*world.design().calendar().stepAt(*readTime(date)));
  REQUIRE_FALSE(world.stopped());
  return world;
}

inline World grownTo(const std::string& text, const char* date) {
  World world(designOf(fromMarch + text));
  return growTo(world, date);
}

inline double leafAreaOf(const World& world) {
  double area = 0;
  for (const LeafRecord& leaf : leavesIn(world.structures())) area += leaf.area;
  return area;
}

inline Bounds boundsOf(const std::vector<Segment>& segments) {
  Bounds bounds;
  for (const Segment& segment : segments) bounds.include(segment.to);
  return bounds;
}

template <class Test>
double lengthWhere(const std::vector<Segment>& segments, Test test) {
  double length = 0;
  for (const Segment& s : segments) length += test(s.to) ? glm::distance(s.from, s.to) : 0;
  return length;
}

inline double lengthOfWood(const World& world) {
  return lengthWhere(allOf(world), [](Vec3) { return true; });
}

}  // namespace pleach::test
