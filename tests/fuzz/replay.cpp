#include <filesystem>

#include "fuzz/targets.hpp"
#include "support/designs.hpp"

namespace pleach::test {

TEST_CASE("the fuzzers' samples and findings break no promise") {
  namespace fs = std::filesystem;
  int files = 0;
  for (const fs::path& target : fs::directory_iterator(PLEACH_ROOT "/tests/fuzz/inputs")) {
    for (const fs::path& file : fs::directory_iterator(target)) {
      CAPTURE(file);
      CHECK(fuzz::run(target.filename().string(), readFile(fs::relative(file, PLEACH_ROOT))).empty());
      ++files;
    }
  }
  CHECK(files > 10);
}

}  // namespace pleach::test
