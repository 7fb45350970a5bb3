// The command writes no leaves, pieces or polygons as numbers, so their pins are checked here. See
// tests/node/released.test.mjs.
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <sstream>
#include <string>
#include <string_view>

#include "support/designs.hpp"

namespace pleach::test {

TEST_CASE("released designs grow the leaves, pieces and polygons that they grew") {
  const std::string folder = "tests/released/f2b6e92/";
  std::istringstream pins(readFile(folder + "pieces.txt"));
  int checked = 0;
  for (std::string name, pinned; pins >> name >> pinned; ++checked) {
    const Shapes shapes = grown(readFile(fmt::format("{}designs/{}.garden", folder, name))).structures();
    uint64_t hash = 0xcbf29ce484222325;  // FNV-1a.
    const auto add = [&hash](const auto& value) {
      for (const char byte : std::string_view(reinterpret_cast<const char*>(&value), sizeof value))
        hash = (hash ^ static_cast<uint8_t>(byte)) * 0x100000001b3;
    };
    for (const Layer layer : {Layer::OvalLeaves, Layer::Trefoils, Layer::LobedLeaves, Layer::Sprays,
                              Layer::Flowers, Layer::Balls, Layer::Boxes}) {
      for (size_t i = 0; i < shapes[layer].size(); ++i) {
        add(shapes[layer][i].position);
        add(shapes[layer][i].scale);
        add(shapes[layer][i].rotation);
      }
    }
    for (size_t i = 0; i < shapes.mesh.size(); ++i) {
      for (const Facet::Corner& corner : shapes.mesh.facet(i).corners) add(corner.position);
    }
    INFO(name);
    CHECK(fmt::format("{:016x}", hash) == pinned);
  }
  CHECK(checked == 30);
}

}  // namespace pleach::test
