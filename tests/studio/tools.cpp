#include <cstdint>
#include <string>
#include <string_view>

#include "studio/panels/measures.hpp"
#include "support/gardener.hpp"

namespace pleach::test {

TEST_CASE("what is placed during growth goes into the timeline, snapped") {
  Gardener gardener("plant p {}\n", 30);
  gardener.tap("lamp", {1.01F, 0, -0.52F});
  gardener.tap("ivy", {-1, 0, 1});
  gardener.tap("pole", {0.5F, 0, 0.5F});
  gardener.state.run("delete");
  CHECK(gardener.text() ==
        "plant p {}\n\n@30 add lamp lamp1 { at 1 1.5 -0.5; aim 0 0.8 0; cone 80 }\n@30 add plant ivy1 { "
        "preset ivy; at -1 0 1 }\n");
}

TEST_CASE("the gizmo moves, turns and scales, and a drag is one line and one undo") {
  const std::string text = "panel w { at 0 1 0; size 1 1 0.1 }\n";
  Gardener gardener(text, 9);
  gardener.tap("select", {0.3F, 0.7F, 0.05F});
  const Vec3 centre(0, 1, 0);
  const float reach = gardener.handleLength();
  const auto outcome = [&](const char* mode, Vec3 from, Vec3 to) {
    gardener.state.run(mode);
    gardener.drag(centre + from, centre + to);
    std::string line = gardener.text().substr(text.size() + 1);
    gardener.state.run("undo");
    REQUIRE(gardener.text() == text);
    return line;
  };
  CHECK(outcome("move", up * reach, up * (reach + 0.51F)) == "@9 set w.at 0 1.5 0\n");
  CHECK(outcome("move", Vec3(0), {1, 0, -2}) == "@9 set w.at 1 1 -2\n");
  CHECK(outcome("turn", Vec3(0.71, 0, 0.71) * reach, Vec3(0.97, 0, 0.26) * reach) ==
        "@9 set w.turn 0 30 0\n");
  CHECK(outcome("scale", {reach, 0, 0}, {2 * reach, 0, 0}) == "@9 set w.size 2 1 0.1\n");
  gardener.state.run("move");
  gardener.drag(centre, {1, 1, 1}, true);
  CHECK(gardener.text() == text);
}

TEST_CASE("lamps are aimed, switched, routed and copied") {
  Gardener gardener("lamp a { at 1 1 0 }\nlamp b { at -1 1 0; on false }\n", 0);
  gardener.tap("lead", {-1, 1, 0});
  gardener.tap("select", {1, 1, 0});
  gardener.tap("aim", {0, 0, 2});
  gardener.tap("path", {2, 0, 1});
  gardener.state.run("copy");
  gardener.state.run("switch");
  CHECK(gardener.text() ==
        "lamp a { at 1 1 0; on false; aim 0 0 2; path 2 1 1 }\nlamp b { at -1 1 0; on true }\n"
        "lamp a1 { at 1.4 1 0.4; on true; aim 0 0 2; path 2 1 1 }\n");
}

TEST_CASE("the shears cut where they point, and the tools refuse a text with errors") {
  Gardener gardener("plant p { branching 0 }\n", 100);
  gardener.tap("prune", {0, 0.6F, 0});
  CHECK(gardener.text().ends_with("@100 prune p 0 0.6 0\n"));
  gardener.state.workspace.document.change("plant p {", "");
  gardener.tap("pole", Vec3(1, 0, 1));
  CHECK(gardener.text() == "plant p {");
  CHECK_THAT(gardener.state.workspace.complaint, ContainsSubstring("has errors"));
}

TEST_CASE("a volume snaps to the end of another") {
  Gardener gardener("volume a { at 0.013 0.5 0; size 0.4 1 0.4 }\nvolume b { at 2 1.5 0; size 0.4 1 0.4 }\n",
                    0);
  gardener.state.workspace.selection.only("b");
  gardener.drag({2, 1.5, 0}, {0.1, 1.5, 0.1});
  CHECK_THAT(gardener.text(), ContainsSubstring("volume b { at 0.013 1.5 0;"));
}

TEST_CASE("a drawn path becomes a chain of volumes that a braid follows to its end") {
  Gardener gardener("", 0);
  gardener.eye = {0, 3, 6};
  gardener.state.run("draw");
  REQUIRE(gardener.state.tools.press(gardener.state.workspace, gardener.at(Vec3(0))));
  for (const Vec3 point : {Vec3(0, 1.2, 0), Vec3(1.2, 1.8, 0), Vec3(2, 1, 0)})
    gardener.state.tools.move(gardener.state.workspace, gardener.at(point));
  gardener.state.tools.release(gardener.state.workspace, false);
  for (const AgentRecord& agent : grown(gardener.text(), 1200).agents())
    CHECK(glm::distance(agent.position, Vec3(2, 1, 0)) < 0.2F);
  CHECK(grown(gardener.text(), 0).agents().size() == 6);
  gardener.state.run("undo");
  CHECK(gardener.text().empty());
}

TEST_CASE("the table has a row for each plant at each step") {
  const Gardener gardener("plant a { branching 0 }\nplant b { at 1 0 0; speed 0.02 }", 2);
  const std::string csv = measuresAsCsv(gardener.state.workspace);
  CHECK(csv.starts_with("step,name,height_m,mass_kg,light\r\n0,a,0,0,0\r\n"));
  CHECK_THAT(csv, ContainsSubstring("\n2,b,0.04,"));
}

}  // namespace pleach::test
