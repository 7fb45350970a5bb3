#include <cstddef>
#include <initializer_list>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "studio/adding_site.hpp"
#include "studio/panels/outline.hpp"
#include "support/gardener.hpp"
#include "support/sites.hpp"

namespace pleach::test {
namespace {

const std::string bareHouse = "garden 2\nsite house { file \"house.obj\" }\n";

struct Architect : Gardener {
  explicit Architect(const std::string& more = "")
      : Gardener(bareHouse + more, 0, attachmentsOf(bareHouse, exampleHouse())) {
    eye = {3, 7, 12};
    state.list(eye, 0.1F);
  }
  void taps(std::string_view tool, std::initializer_list<Vec3> points) {
    state.run(tool);
    for (const Vec3 point : points) state.tap(at(point));
  }
  std::string added() const { return text().substr(bareHouse.size()); }
  std::string reading() const { return state.tools.reading(state.workspace).text; }
};

}  // namespace

TEST_CASE("seeds, lamps and wires snap to a site's floors and walls") {
  Architect architect;
  architect.taps("ivy", {{-1.01F, 2.9F, 0.52F}});
  architect.taps("lamp", {{3.99F, 3.01F, 0}});
  architect.taps("wire", {{0.51F, 0.15F, 2.01F}, {1.24F, 3.02F, 0}, {3.6F, 4.01F, 0}, {3.6F, 4, 0.05F}});
  CHECK(architect.added() ==
        "plant ivy1 { preset ivy; at -1 2.9 0.5 }\n"
        "lamp lamp1 { at 4 3 0.3; aim -1 3.7 0.5; cone 80 }\n"
        "wire wire1 { through 0.5 0.15 2  1.25 3 0.05  3.6 4 0.05 }\n");
  CHECK(architect.state.tools.is(selectTool));

  architect.drag({0.5F, 0.15F, 2}, {2.5F, 0, 3});
  CHECK_THAT(architect.added(), ContainsSubstring("through 2.5 0 3  1.25 3 0.05"));
  architect.state.run("escape");
  architect.drag({-1, 2.9F, 0.5F}, {-3, 0.15F, 2.5F});
  CHECK_THAT(architect.added(), ContainsSubstring("at -3 0.15 2.5"));
}

TEST_CASE("a wire dragged late moves from then on, or on request from the start") {
  const std::string start = "garden 2\nsteps 30\nwire w { through 0 0 0  0 2 0 }\nlamp l { at 3 1 0 }\n";
  const std::string later = "@25 set w.through 5 0 0  5 2 0\n";
  Gardener gardener(start + later, 20);
  Workspace& workspace = gardener.state.workspace;
  gardener.tap("select", {0, 0.4F, 0});
  gardener.drag({0, 0, 0}, {1, 0, 0});
  const std::string timed = gardener.text();
  CHECK_THAT(timed, ContainsSubstring(start) && ContainsSubstring("@20 set w.through 1 0 0  0 2 0"));

  gardener.state.run("from-start");
  gardener.drag({1, 0, 0}, {2, 0, 1});
  CHECK(gardener.text() ==
        "garden 2\nsteps 30\nwire w { through 2 0 1  0 2 0 }\nlamp l { at 3 1 0 }\n" + later);
  gardener.state.run("undo");
  CHECK(gardener.text() == timed);

  SECTION("it deletes from the start too") {
    gardener.state.run("delete");
    CHECK_THAT(gardener.text(), !ContainsSubstring("through"));
  }
  SECTION("another selection ends it") {
    workspace.selection.clear();
    gardener.state.advance(0);
    workspace.selection.only("w");
    gardener.drag({1, 0, 0}, {2, 0, 1});
    CHECK_THAT(gardener.text(), ContainsSubstring(start) && ContainsSubstring("@20 set w.through 2 0 1"));
  }
  SECTION("a variant keeps the timeline") {
    gardener.state.run("from-start");
    workspace.editsFromStart = true;
    gardener.drag({1, 0, 0}, {2, 0, 1});
    CHECK_THAT(gardener.text(), ContainsSubstring("@20 set w.through 1 0 0"));
  }
  SECTION("a lamp is still steered in time") {
    workspace.selection.toggle("l");
    gardener.state.run("from-start");
    gardener.state.run("switch");
    CHECK_THAT(gardener.text(), ContainsSubstring("@20 set l.on false"));
  }
  SECTION("another tool ends it") {
    gardener.tap("pole", {-1, 0, 2});
    gardener.state.run("copy");
    CHECK_THAT(gardener.text(),
               ContainsSubstring("@20 add pole pole1") && ContainsSubstring("@20 add pole pole2"));
  }
}

TEST_CASE("a design's first shoot sets its clock, and a new lamp is small and aims at its tip") {
  Architect architect;
  architect.taps("bean-shoot", {{3, 0, 5}});
  architect.taps("sunflower-shoot", {{1, 0, 5}});
  architect.taps("lamp", {{4, 0, 5}});
  const Design& design = *architect.state.workspace.document.design();
  CHECK(design.steps() * design.calendar().daysInAStep() == Approx(3));
  CHECK_THAT(architect.text(), ContainsSubstring("shoot shoot1 { preset bean; at 3 0 5 }\n"
                                                 "shoot shoot2 { preset sunflower; at 1 0 5 }\n"
                                                 "lamp lamp1 { at 4 0.45 5; aim 3 0.1 5;"));
}

TEST_CASE("a drag on a site turns the view, and a tap goes through a part that is hidden") {
  Architect architect;
  architect.state.tap(architect.at({4, 1, 0}));
  CHECK(architect.state.workspace.selection.leader() == "house");
  CHECK_FALSE(architect.state.tools.press(architect.state.workspace, architect.at({4, 1, 0})));
  architect.state.workspace.commit(edit(architect.text()).set({"house", "hide", "Balcony"}), "");
  architect.taps("tape", {{-1, 2.9F, 1}, {3, 0, 5}});
  CHECK(architect.state.tools.reading(architect.state.workspace).at.z < 2.6F);
}

TEST_CASE("a row on the level is one block, and over a step it is one for each plant") {
  Architect architect;
  architect.state.run("row");
  architect.taps("shrub", {{2, 0, 1}, {5, 0, 5}});
  CHECK(architect.added() ==
        "plant shrub1 { preset shrub; at 2 0 1; copies 6 1 1; apart 1 0 0; row-turn -53.13 }\n");
  CHECK(glm::distance(architect.state.workspace.selected()->copyOffsets().back(), Point(3, 0, 4)) < 1e-3);
  architect.state.run("undo");
  architect.taps("seed", {{0, 0.15F, 2}, {2, 0, 2}});
  CHECK(architect.added() ==
        "plant shrub1 { preset shrub; at 0 0.15 2 }\nplant shrub2 { preset shrub; at 1 0.15 2 }\nplant "
        "shrub3 { preset shrub; at 2 0 2 }\n");
  architect.state.run("undo");
  CHECK(architect.added().empty());
}

TEST_CASE("a trellis lies against the wall that it is drawn on, and the tape and drags read in metres") {
  Architect architect;
  architect.eye = {12, 3, -3};
  architect.taps("trellis", {{4.5F, 0.5F, -0.5F}, {4.5F, 3, -2}});
  CHECK(architect.added() ==
        "trellis trellis1 { at 4.55 1.75 -1.25; size 1.5 2.5; turn 0 90 0; spacing 0.3 0.3 }\n");
  architect.state.list(architect.eye, 0.1F);
  const Vec3 handle = Vec3(4.55F, 1.75F, -1.25F) + up * (0.8F * architect.handleLength());
  for (const auto& [mode, reading] : {std::pair{"scale", "1.50 m × 4.10 m"}, {"move", "0.50 m"}}) {
    architect.state.run(mode);
    REQUIRE(architect.state.tools.press(architect.state.workspace, architect.at(handle)));
    architect.state.tools.move(architect.state.workspace, architect.at(handle + up * 0.5F));
    CHECK(architect.reading() == reading);
    architect.state.tools.release(architect.state.workspace, true);
  }
  // From near a corner to near the eaves: both snap.
  architect.taps("tape", {{4.5F, 0.03F, -5.97F}, {4.5F, 4.5F, -0.02F}});
  CHECK(architect.reading() == "7.50 m (6.00 m along, 4.50 m up)");
}

TEST_CASE("a pergola is ordinary blocks, which move, turn, copy and undo as one") {
  Architect architect;
  architect.taps("pergola", {{5, 0, 5}});
  Workspace& workspace = architect.state.workspace;
  const std::string built = architect.text();
  const auto pieces = [&workspace] {
    std::vector<Vec3> centres;
    for (const Solid& solid : workspace.props()) centres.push_back(solid.centre);
    return centres;
  };
  const std::vector<Vec3> before = pieces();
  CHECK(before.size() == 2 + 4 + 9 + 7);
  const Vec3 post(3.5F, 0, 3.5F);
  const float reach = architect.handleLength();
  architect.drag(post + Vec3(0.8F * reach, 0, 0), post + Vec3(0.8F * reach + 1, 0, 0));
  for (size_t i = 0; i < before.size(); ++i)
    CHECK(glm::distance(pieces()[i], before[i] + Vec3(1, 0, 0)) < 1e-3F);
  architect.state.run("undo");
  architect.state.run("turn");
  const Quat turn = rotationAbout(up, math::radians(30));
  const Vec3 grip = unit(Vec3(1, 0, 1)) * reach;
  architect.drag(post + grip, post + turn * grip);
  for (size_t i = 0; i < before.size(); ++i)
    CHECK(glm::distance(pieces()[i], post + turn * (before[i] - post)) < 5e-3F);
  architect.state.run("copy");
  CHECK(pieces().size() == 2 * before.size());
  architect.state.run("delete");
  CHECK(pieces().size() == before.size());
  for (int i = 0; i < 3; ++i) architect.state.run("undo");
  CHECK(architect.text() == built);
  architect.state.run("undo");
  architect.taps("arch", {{5, 0, 5}});
  CHECK(workspace.bounds().size().y == Approx(2.3).margin(0.03));
}

TEST_CASE("any of many props can be picked, unless it is hidden") {
  std::string text;
  for (int i = 0; i < 40; ++i)
    text += fmt::format("panel p{} {{ at {} 0.5 0; size 0.15 1 0.1 }}\n", i, 0.2 * i - 4);
  Gardener gardener(text, 0);
  Workspace& workspace = gardener.state.workspace;
  gardener.tap("select", {3.8F, 0.5F, 0.05F});
  Pointer adding = gardener.at({-4, 0.5F, 0.05F});
  adding.adds = true;
  gardener.state.tap(adding);
  CHECK(workspace.selection.names() == std::vector<std::string>{"p39", "p0"});
  gardener.state.run("hide");
  gardener.tap("select", {3.8F, 0.5F, 0.05F});
  CHECK(workspace.selected() == nullptr);
  CHECK(gardener.text() == text);
  CHECK_FALSE(workspace.rename("p1", "p2"));
  CHECK(workspace.complaint == "there is already a block named `p2`");
  CHECK((workspace.rename("p0", "first") && workspace.hidden().count("first") == 1));
}

TEST_CASE("the outline is a tree of blocks and parts, which a search opens") {
  const Architect architect("plant row { preset ivy; copies 3 1 1 }\npole rail { }\nsun s { }");
  const auto shown = [&](const std::string& search, const std::set<std::string>& toggled) {
    std::string text;
    for (const OutlineRow& row : outlineOf(*architect.state.workspace.document.design(), search, toggled))
      text += std::string(row.depth, '>') + row.label + (row.detail.empty() ? "" : ":" + row.detail) + ' ';
    return text;
  };
  CHECK(shown("", {"/3"}) == "Site >house:site Supports >rail:pole Growth >row:ivy × 3 Light and wind ");
  CHECK(shown("RAIL", {}) == "Site >house:site >>Balcony:1 >>>Railing Supports >rail:pole ");
  CHECK_THAT(shown("", {"house", "house/Roof"}),
             ContainsSubstring(">>Walls >>Roof:2 >>>Tiles >>>Chimney >>Terrace"));
}

TEST_CASE("a new site is named after its file, whatever that is called") {
  const NewSite site{"2/1 Rue d'Été \"B\".obj", "z", "m", "0 0 0", ""};
  const std::string once = withSite("", site);
  CHECK(once ==
        "garden 2\ntitle \"1 Rue d'Été \\\"B\\\"\"\n\nsite rue-d-t-b {\n  file \"2/1 Rue d'Été "
        "\\\"B\\\".obj\"\n  up z\n}\n");
  CHECK(designOf(withSite("", {"2024.stl", "y", "m", "0 0 0", ""}))->blocks.at(0).name == "building");
  CHECK(designOf(withSite(once, site))->blocks.at(1).name == "rue-d-t-b2");
  CHECK(designOf(withFileReplaced(withSite(once, site), site.file, "b.obj"))->files.begin()->first ==
        "b.obj");
}

}  // namespace pleach::test
