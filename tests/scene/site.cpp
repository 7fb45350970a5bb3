#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "base/random.hpp"
#include "models/meadow/model.hpp"
#include "scene/light.hpp"
#include "support/geometry.hpp"
#include "support/sites.hpp"

namespace pleach::test {
namespace {

// As exports come: one side in other squares than the rest, so that their edges meet in Ts; with no
// underside; each face twice; some wound the other way; and with faces of no area.
Soup unkemptBox(Point low, Point high) {
  Soup soup = boxSoup(low, high, 3, 1);
  soup.resize(soup.size() - 18);
  const Soup finer = boxSoup(low, high, 7);
  soup.insert(soup.end(), finer.end() - 98, finer.end());
  for (size_t i = 0, count = soup.size(); i < count; ++i) {
    if (i % 2 == 0) std::swap(soup[i][0], soup[i][1]);
    if (i % 3 == 0) soup.push_back({soup[i][2], soup[i][1], soup[i][0]});
    if (i % 5 == 0) soup.push_back({soup[i][0], soup[i][1], soup[i][1]});
  }
  return soup;
}

// By sampling it.
double distanceToSoup(const Soup& soup, Point point) {
  constexpr int across = 40;
  double least = infinity;
  for (const auto& [a, b, c] : soup) {
    for (int i = 0; i <= across; ++i) {
      for (int j = 0; i + j <= across; ++j)
        least = std::min(
            least, glm::distance(point, a + ((b - a) * double(i) + (c - a) * double(j)) / double(across)));
    }
  }
  return least;
}

bool isWithin(Vec3 point, Vec3 low, Vec3 high) {
  return glm::all(glm::greaterThan(point, low + 1e-4F)) && glm::all(glm::lessThan(point, high - 1e-4F));
}

}  // namespace

TEST_CASE("a site's nearest point and first contact are those that sampling finds") {
  Random random(3, "");
  Soup soup;
  for (int i = 0; i < 12; ++i) {
    const Point middle = random.inCube();
    Soup::value_type& corners = soup.emplace_back();
    for (Point& corner : corners) corner = middle + 0.3 * Point(random.inCube());
  }
  // The file is in centimetres with z up, and stands turned by a quarter: its x y z are the design's -z -x y.
  Soup written = soup;
  for (auto& corners : written) {
    for (Point& p : corners) p = 100.0 * Point(-p.z, -p.x, p.y);
  }
  const World world =
      grownOn("site s { file \"s.obj\"; up z; units cm; turn 0 90 0 }", {{"s.obj", objOf(written)}}, 0);
  const SceneView scene(world.scene(), 0);
  constexpr float margin = 0.1F;
  int hits = 0;
  for (int i = 0; i < 40; ++i) {
    const Vec3 from = 1.3F * random.inCube();
    const Vec3 move = random.inCube() - from;
    const double distance = distanceToSoup(soup, from);
    CHECK(scene.nearest(from, 9)->distance == Approx(distance).margin(0.01));
    if (distance < margin + 0.01) continue;
    const auto hit = scene.siteHit(from, move, margin);
    if (hit) CHECK(distanceToSoup(soup, from + move * hit->share) == Approx(margin).margin(0.003));
    for (const float share : {0.3F, 0.6F, 0.9F})
      CHECK(distanceToSoup(soup, from + move * (share * (hit ? hit->share : 1))) > margin - 1e-4);
    hits += hit ? 1 : 0;
  }
  CHECK(hits > 8);
}

TEST_CASE("no ray leaves an unkempt box, not even through its seams") {
  const Point low(-1.3, 0.1, -0.7);
  const Point high(1.1, 2.3, 0.9);
  Soup soup = unkemptBox(low, high);
  const glm::dmat3 tilt = glm::mat3_cast(rotationOfTurn({17, 31, 8}));
  for (auto& corners : soup) {
    for (Point& p : corners) p = tilt * p;
  }
  const World world = grownOn("site s { file \"s.obj\" }", {{"s.obj", objOf(soup)}}, 0);
  const SceneView scene(world.scene(), 0);
  Random random(1, "");
  int leaks = 0;
  for (const auto& [a, b, c] : soup) {
    for (int i = 0; i < 12; ++i) {
      const Vec3 from = tilt * glm::mix(low, high, 0.5 + 0.45 * Point(random.inCube()));
      const Point aim = i == 0 ? a : glm::mix(a, i % 2 == 0 ? b : c, random.fraction());
      const bool overUnderside = (aim * tilt).y > low.y + 1e-3;
      leaks += overUnderside && !scene.isShaded({from, unit(Vec3(aim) - from)}, infinity) ? 1 : 0;
    }
  }
  CHECK(leaks == 0);
  CHECK_FALSE(scene.isShaded({tilt * Point(0, 1, 0), -tilt[1]}, infinity));
}

TEST_CASE("no stem enters the example's house, its terrace or its balcony, at any speed") {
  const auto inside = [](Vec3 p) {
    const bool underRoof = p.y < 7.3F - std::abs(p.z + 3) * 1.9F / 3 - 1e-4F;
    return (isWithin(p, {-4.5F, -1, -6}, {4.5F, 9, 0}) && underRoof) ||
           isWithin(p, {-4.5F, -1, 0}, {1.2F, 0.15F, 3.2F}) ||
           isWithin(p, {-4.2F, 2.75F, 0}, {0.6F, 2.9F, 1.3F});
  };
  for (const double speed : {0.004, 0.03, 0.3, 3.0, 300.0}) {
    // They are drawn into it by a lamp behind, blown at it, and sown on its surfaces.
    const std::string text = fmt::format(R"(garden 2
        lamp l {{ at 0 3 -12; cone 360; power 3 }}; wind w {{ bearing 0; strength 1.5 }}
        plant a {{ preset ivy; at 2 0 0; speed {0}; branching 0.5; toward 0 1 -1 }}
        plant b {{ at -2 0.15 0.5; speed {0}; toward 0 1 -0.3; bending 3; wander 1; axiom Tip*3 }}
        plant c {{ at -1 2.9 0.6; speed {0}; toward 0 -1 -1; hang 5; creeping 1; wander 1; axiom Tip*3 }}
        plant d {{ at 4.5 0 -3; speed {0}; toward -1 0.2 0; axiom Tip*2; wander 1 }}
        agent A {{ max-speed {0}; max-acceleration {0}; attraction 2; center 0 2 -4; noise 1; radius 0.01; energy-loss 0 }}
        swarm s {{ at 0 4 2; axiom A*4; spread 0.1 }}
        steps 90
        )",
                                         speed);
    CAPTURE(speed);
    CHECK(enters(allOf(grown(text)), inside));
    const World world = grownOn(text + "site house { file \"house.obj\" }", exampleHouse());
    CHECK(world.step() == 90);
    CHECK_FALSE(enters(allOf(world), inside));
    for (const char* name : {"a", "b", "c", "d"}) CHECK(ownedBy(world, name).size() > 5);
  }
}

TEST_CASE("ivy climbs an unkempt building as it does a clean one, and passes its corner and its top") {
  const Point low(-0.3, 0, -0.6);
  const Point high(0.3, 0.7, 0);
  for (const Soup& soup : {boxSoup(low, high), unkemptBox(low, high), boxSoup(low, high, 30)}) {
    const std::vector<Segment> wood = allOf(
        grownOn("site s { file \"s.obj\" }\nplant p { preset ivy; at 0.1 0 0.1; branching 1 }\nsteps 300",
                {{"s.obj", objOf(soup)}}));
    const auto count = [&wood](auto test) { return std::count_if(wood.begin(), wood.end(), test); };
    const auto close = [&](const Segment& s) {
      return glm::distance(s.to, glm::clamp(s.to, Vec3(low), Vec3(high))) < 0.02F;
    };
    CHECK(count(close) > 0.75 * static_cast<double>(wood.size()));
    CHECK(count([&](const Segment& s) { return close(s) && s.to.z < -0.05F; }) > 10);
    CHECK(count([&](const Segment& s) { return close(s) && s.to.y > 0.7F; }) > 10);
    CHECK_FALSE(enters(wood, [&](Vec3 p) { return isWithin(p, low, high); }));
  }
}

TEST_CASE("an L-system does not jump through a site") {
  const auto grownUnder = [](double height) {
    return grownOn(
        "garden 2; site s { file \"s.obj\" }\nlsystem l { axiom F(1) f(1) F(1) ~L; generations 0 }",
        {{"s.obj", objOf(boxSoup({-1, height, -1}, {1, height + 0.1, 1}))}});
  };
  CHECK(allOf(grownUnder(9)).size() == 2);
  CHECK(allOf(grownUnder(1.5)).size() == 1);
}

TEST_CASE("what may hang below its foot does not come up into a building that has no underside") {
  const Point low(-0.5, 0, -1);
  const Point high(0.5, 1, 0);
  const World world = grownOn(R"(site s { file "s.obj" }
      plant p { preset ivy; at 0 0 0.05; speed 0.02; toward 0 -1 -1; wander 3; hang 1; branching 2 }
      agent A { max-speed 0.2; attraction 2; center 0 0.1 -0.5; noise 1; radius 0.01; energy-loss 0 }
      swarm w { at 0 -0.5 1; axiom A*8 }
      steps 150)",
                              {{"s.obj", objOf(boxSoup(low, high, 1, 1))}});
  CHECK(enters(allOf(world), [](Vec3 p) { return p.y < -0.1F; }));
  CHECK_FALSE(enters(allOf(world), [&](Vec3 p) { return isWithin(p, low - Point(0, 9, 0), high); }));
}

TEST_CASE("a site's own ground is no support, and a seed comes up through paving that just covers it") {
  Soup soup = boxSoup({-3, -0.2, -3}, {3, 0.004, 3});
  const Soup wall = boxSoup({-3, 0, -0.5}, {3, 3, -0.15});
  soup.insert(soup.end(), wall.begin(), wall.end());
  const World world = grownOn("site s { file \"s.obj\" }\nplant p { preset ivy; branching 0 }\nsteps 200",
                              {{"s.obj", objOf(soup)}});
  const World byPanel =
      grown("panel w { at 0 1.5 -0.325; size 6 3 0.35 }\nplant p { preset ivy; branching 0 }\nsteps 200");
  for (const uint32_t strand : {0, 1, 2}) {
    CHECK(tipOf(world, strand).y > 0.85F * tipOf(byPanel, strand).y);
    CHECK(tipOf(world, strand).z == Approx(-0.14).margin(0.01));
  }
}

TEST_CASE("a shoot leaves a site's shade by the nearest way, as it does a panel's") {
  for (const Point way : {Point(1, 0, 0), Point(-1, 0, 0), Point(0, 0, 1), Point(0, 0, -1)}) {
    const Point middle = Point(0, 1.5, 0) - way * 2.6;
    const std::string rest = "lamp l { at 0 9 0; cone 360 }\nplant p { branching 0 }\nsteps 200";
    const World world =
        grownOn("site s { file \"s.obj\" }\n" + rest,
                {{"s.obj", objOf(boxSoup(middle - Point(3, 0.02, 3), middle + Point(3, 0.02, 3), 4))}});
    const World byPanel =
        grown(fmt::format("panel s {{ at {} 1.5 {}; size 6 0.04 6 }}\n{}", middle.x, middle.z, rest));
    CHECK(glm::distance(tipOf(world, 0), tipOf(byPanel, 0)) < 0.05F);
  }
}

TEST_CASE("a site in a national grid, with a stray face at zero, grows what it does at the origin") {
  const Soup box = boxSoup({-0.3125, 0, -0.625}, {0.3125, 0.75, 0.0078125}, 2);
  const std::string plant = "\nplant p { preset ivy; at 0.1 0 0.1 }\nsteps 150";
  const World near = grownOn("site s { file \"s.obj\" }" + plant, {{"s.obj", objOf(box)}});
  const World far = grownOn(
      "site s { file \"s.obj\"; origin 5412345.25 12.5 -847123.75 }" + plant,
      {{"s.obj", objOf(box, {5412345.25, 12.5, -847123.75}) + "v 0 0 0\nv 0 1 0\nv 1 0 0\nf -1 -2 -3\n"}});
  CHECK(reportOn(far.scene().fixtures().sites()[0]).low.z == Approx(-0.625).margin(1e-7));
  CHECK(near.summary().digest == far.summary().digest);
  CHECK(near.summary().digest != grown(plant).summary().digest);
}

TEST_CASE("an omitted part neither blocks nor shades, and a hidden one does both") {
  const FileBytes files{{"s.obj", "o Roof\ng Tiles\n" + objOf(boxSoup({-1, 1, -1}, {1, 1.1, 1})) +
                                      "o Shed\n" + objOf(boxSoup({5, 0, 0}, {6, 1, 1}))}};
  const auto shaded = [&](const std::string& more) {
    const World world = grownOn("site s { file \"s.obj\"; " + more + " }\nsun t { elevation 90 }", files, 0);
    return illuminate(SceneView(world.scene(), 0), Vec3(0)).shaded;
  };
  for (const char* more : {"", "hide Roof", "omit Shed", "omit Roo"}) CHECK(shaded(more));
  for (const char* more : {"omit Roof", "omit Tiles", "omit Shed \"Roof/Tiles\""}) CHECK_FALSE(shaded(more));
  const World world = grownOn("site s { file \"s.obj\"; omit Roof Rof }", files, 0);
  const SiteReport report = reportOn(world.scene().fixtures().sites()[0]);
  CHECK((report.triangles == 12 && report.low == Point(5, 0, 0)));
  CHECK(remarksOnSites(world.design()) == std::vector<std::string>{"`s.obj` has no part named `Rof`"});
}

TEST_CASE("a change to a site's look keeps what has grown, and a change to its file does not") {
  const std::string text = "site s { file \"s.obj\" }";
  const FileBytes files{{"s.obj", objOf(boxSoup(Point(0), Point(1)))}};
  const Attachments attached = attachmentsOf(text, files);
  const auto design = parse(text, attached).design;
  CHECK(firstDifference(*design, *parse("site s { file \"s.obj\"; look white; hide a }", attached).design) ==
        UINT32_MAX);
  CHECK(firstDifference(*design, *parse("site s { file \"s.obj\"; omit a }", attached).design) == 0);
  CHECK(firstDifference(*design, *parse(text, attachmentsOf(text, files)).design) == 0);
}

TEST_CASE("a meadow grows on a site's ground, and not through its terrace") {
  Soup soup = boxSoup({-2, -0.1, -2}, {2, 0, 2});
  const Soup terrace = boxSoup({0, 0, -2}, {2, 0.4, 2});
  soup.insert(soup.end(), terrace.begin(), terrace.end());
  const auto plantsAfter = [&soup](const std::string& more) {
    return grownOn("garden 2\nsite s { file \"s.obj\" }\nmeadow m { size 1 1; sow grass 300 }\n" + more,
                   {{"s.obj", objOf(soup)}})
        .model<MeadowModel>()
        .plants();
  };
  for (const float edge : {0.0F, -0.25F}) {
    const std::vector<PlantRecord> plants = plantsAfter(fmt::format("@3 set s.at {} 0 0\nsteps 40", edge));
    CHECK(plants.size() > 30);
    CHECK(std::none_of(plants.begin(), plants.end(),
                       [edge](const PlantRecord& plant) { return plant.position.x > edge; }));
  }
}

}  // namespace pleach::test
