#pragma once

#include <fmt/core.h>

#include <catch_amalgamated.hpp>
#include <cstdint>
#include <fstream>
#include <memory>
#include <optional>
#include <sstream>
#include <string>

#include "world/schema.hpp"
#include "world/world.hpp"

namespace pleach::test {

using Catch::Approx;
using Catch::Matchers::ContainsSubstring;

inline std::string readFile(const std::string& pathFromRoot) {
  std::ifstream file(PLEACH_ROOT "/" + pathFromRoot);
  REQUIRE(file.good());
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

inline std::string example(const std::string& name) {
  return readFile("assets/examples/" + name + ".garden");
}

inline std::shared_ptr<const Design> designOf(const std::string& text) {
  const Parsed parsed = parse(text);
  if (!parsed.design)
    FAIL(parsed.diagnostics[0].from.line << ": " << parsed.diagnostics[0].message() << "\n" << text);
  return parsed.design;
}

inline World grown(const std::string& text, std::optional<uint32_t> steps = {}) {
  World world(designOf(text));
  world.advanceTo(steps.value_or(world.design().steps()));
  return world;
}

}  // namespace pleach::test
