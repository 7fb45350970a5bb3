#include <cstddef>
#include <string>

#include "language/bundle.hpp"
#include "language/link.hpp"
#include "support/designs.hpp"

namespace pleach::test {

TEST_CASE("a path leads only to what is in or under the design's folder") {
  CHECK(pathWithin("", "./a//b/../c.obj") == "a/c.obj");
  CHECK(pathWithin("model/", "..\\maps\\wall.png") == "maps/wall.png");
  for (const char* path : {"../a", "a/../../b", "/etc/a", "\\a", "C:\\a", "file:///a", "https://a.example/b",
                           "~/a", "a\nb", ".", "a/.."}) {
    CAPTURE(path);
    CHECK_FALSE(pathWithin("", path));
  }
  CHECK_THAT(parse("site s { file \"../a.obj\" }").diagnostics.at(0).message(),
             ContainsSubstring("outside the design's folder"));
}

TEST_CASE("bundles and links carry files whole, and refuse what is cut short") {
  const FileBytes files{{"a b/Haus ü.obj", std::string("v\0\n3\n\xff", 6)}, {"empty", ""}};
  const std::string zip = *writeBundle({"title \"ü\"", files});
  CHECK(readBundle(zip)->text == "title \"ü\"");
  CHECK(readBundle(zip)->files == files);
  for (size_t size = 4; size < zip.size(); ++size)
    CHECK_THAT(readBundle(zip.substr(0, size)).error(), ContainsSubstring("cut short"));

  const std::string link = writeLink({"steps 3", 2, {}, files}, "https://a.example/");
  CHECK(readLink(schema(), link)->files == files);
  CHECK(readLink(schema(), link)->step == 2);
  for (size_t size = link.find("&files=") + 7; size < link.find("&step"); ++size)
    CHECK_THAT(readLink(schema(), link.substr(0, size)).error(), ContainsSubstring("cut short"));
  CHECK_THAT(readLink(schema(), writeLink({.files = {{"../a", "x"}}}, "")).error(),
             ContainsSubstring("damaged"));
  CHECK_THAT(
      readLink(schema(), writeLink({.files = {{"a", std::string(limits::linkFileBytes, 'x')}}}, "")).error(),
      ContainsSubstring("limit of 16 MiB"));
}

TEST_CASE("renaming a block changes each mention of it, and nothing that only looks like one") {
  const auto text = [](const char* plant, const char* agent, const char* area) {
    return fmt::format(R"(title "ivy A bed"  # ivy
plant {0} {{ preset ivy; at 0 0 0 }}
goal g {{ plant {0}; through 0 1 0 }}
agent {1} {{ }}; agent AB {{ }}
swarm s {{ axiom {1}*3 AB; {1} sees {1} -> AB {1} : 0.5 }}
lsystem l {{ axiom A; A -> A }}
area {2} {{ circle 0 0 1 }}
meadow m {{ sow grass 5 in {2} }}
@5 set {0}.speed 1
@6 prune {0} 0 0 0
@7 sow m grass 3 in {2}
@8 remove {0}
)",
                       plant, agent, area);
  };
  const std::string before = text("ivy", "A", "bed");
  designOf(before);
  CHECK(edit(before).rename("ivy", "wall-ivy") == text("wall-ivy", "A", "bed"));
  CHECK(edit(before).rename("A", "Mason") == text("ivy", "Mason", "bed"));
  CHECK(edit(before).rename("bed", "b") == text("ivy", "A", "b"));
}

}  // namespace pleach::test
