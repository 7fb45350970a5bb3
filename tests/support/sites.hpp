// Sites for tests, written as the files that people bring.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "scene/readers/formats.hpp"
#include "support/designs.hpp"

namespace pleach::test {

using Soup = std::vector<std::array<Point, 3>>;

// Each side in `across` by `across` squares. `skipped` leaves out a side: 0 to 2 are the low ones.
inline Soup boxSoup(Point low, Point high, int across = 1, int skipped = -1) {
  Soup soup;
  for (int side = 0; side < 6; ++side) {
    const auto at = [&](int i, int j) {
      Point share;
      share[side % 3] = side < 3 ? 0 : 1;
      share[(side + 1) % 3] = static_cast<double>(i) / across;
      share[(side + 2) % 3] = static_cast<double>(j) / across;
      return glm::mix(low, high, share);
    };
    for (int cell = 0; cell < across * across && side != skipped; ++cell) {
      const int i = cell % across;
      const int j = cell / across;
      soup.push_back({at(i, j), at(i + 1, j), at(i + 1, j + 1)});
      soup.push_back({at(i, j), at(i + 1, j + 1), at(i, j + 1)});
    }
  }
  return soup;
}

inline std::string objOf(const Soup& soup, Point offset = Point(0)) {
  std::string text;
  for (const auto& triangle : soup) {
    for (const Point& p : triangle)
      text += fmt::format("v {} {} {}\n", p.x + offset.x, p.y + offset.y, p.z + offset.z);
    text += "f -3 -2 -1\n";
  }
  return text;
}

inline Attachments attachmentsOf(const std::string& text, const FileBytes& files) {
  const ReadFiles read = readFilesOf(*designOf(text), sourceOf(files));
  if (!read.faults.empty()) FAIL(read.faults[0]);
  return read.attachments;
}

inline World grownOn(const std::string& text, const FileBytes& files, std::optional<uint32_t> steps = {}) {
  World world(parse(text, attachmentsOf(text, files)).design);
  world.advanceTo(steps.value_or(world.design().steps()));
  return world;
}

inline FileBytes exampleHouse() {
  return {{"house.obj", readFile("assets/examples/house.obj")},
          {"house.mtl", readFile("assets/examples/house.mtl")}};
}

}  // namespace pleach::test
