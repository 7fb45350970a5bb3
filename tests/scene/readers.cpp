#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/random.hpp"
#include "export/simplified_site.hpp"
#include "export/site_glb.hpp"
#include "render/site_detail.hpp"
#include "scene/readers/placing.hpp"
#include "scene/readers/tiles.hpp"
#include "scene/scene_view.hpp"
#include "support/sites.hpp"

namespace pleach::test {
namespace {

Result<ReadSite> readAs(const std::string& name, const std::string& bytes) {
  const FileBytes files{{name, bytes}};
  return readSite(name, sourceOf(files));
}

std::string sample(const std::string& name) {
  return readFile("tests/fuzz/inputs/" + endingOf(name) + "/" + name);
}

double areaOfSite(const SiteMesh& mesh) {
  double area = 0;
  for (const SiteTriangle& triangle : mesh.triangles) {
    const auto [a, b, c] = mesh.cornersOf(triangle);
    area += glm::length(glm::cross(b - a, c - a)) / 2;
  }
  return area;
}

std::string replaced(std::string text, std::string_view what, std::string_view by) {
  for (size_t at = 0; (at = text.find(what, at)) != std::string::npos; at += by.size())
    text.replace(at, what.size(), by);
  return text;
}

Soup hills(int across) {
  const auto at = [across](int i, int j) {
    const double x = 100.0 * i / across;
    const double z = 100.0 * j / across;
    return Point(x, std::sin(x / 3) + std::cos(z / 4), z);
  };
  Soup soup;
  for (int cell = 0; cell < across * across; ++cell) {
    const int i = cell % across;
    const int j = cell / across;
    soup.insert(soup.end(),
                {{at(i, j), at(i + 1, j), at(i + 1, j + 1)}, {at(i, j), at(i + 1, j + 1), at(i, j + 1)}});
  }
  return soup;
}

ReadSite siteOfSoup(const Soup& soup) {
  SiteBuilder builder;
  for (const auto& [a, b, c] : soup) builder.addTriangle({a}, {b}, {c});
  return *finishSite(std::move(builder));
}

// Each is a box of 1 by 2 by 3.
const std::vector<std::string> textSamples{"box.obj", "box.stl", "box.ply", "box.gltf"};
const std::vector<std::string> binarySamples{"binary.stl", "binary.ply", "box.glb", "draco.glb",
                                             "meshopt.glb"};

}  // namespace

TEST_CASE("each format's sample reads as its box, and text in any encoding and with any line ends") {
  const auto check = [](const std::string& name, const std::string& bytes) {
    const auto site = readAs(name, bytes);
    INFO(name << " " << site.error());
    REQUIRE(site);
    CHECK(site->file->mesh.triangles.size() == 12);
    CHECK(areaOfSite(site->file->mesh) == Approx(22).epsilon(1e-3));
  };
  for (const std::string& name : binarySamples) check(name, sample(name));
  for (const std::string& name : textSamples) {
    const std::string text = sample(name);
    std::string little = "\xff\xfe";
    std::string big;
    for (const char c : text) {
      little.append({c, '\0'});
      big.append({'\0', c});
    }
    for (const std::string& form :
         {text, "\ufeff" + text, little, big, replaced(text, "\n", "\r\n"), replaced(text, "\n", "\r"),
          text.substr(0, text.size() - 1), replaced(text, "Shed", "Sch\xfcppen")})
      check(name, form);
  }
  CHECK(readAs("a.obj", replaced(sample("box.obj"), "Shed", "Sch\xfcppen"))->file->mesh.parts[0].name ==
        "Schüppen");
}

TEST_CASE("a PLY's comments may be empty or long") {
  for (const char* name : {"box.ply", "binary.ply"}) {
    const std::string comments = "comment\ncomment " + std::string(9000, 'x') + "\ncomment\nelement vertex";
    const auto read = readAs(name, replaced(sample(name), "element vertex", comments));
    REQUIRE(read);
    CHECK(read->file->mesh.triangles.size() == 12);
  }
}

// An OBJ has no mark for its end, so one that stops after a whole face is a smaller model.
TEST_CASE("a file that is cut short anywhere is refused") {
  for (const std::vector<std::string>* names : {&textSamples, &binarySamples}) {
    for (const std::string& name : *names) {
      const std::string bytes = sample(name);
      const size_t end = name == "box.obj"   ? bytes.find("\nf ") + 7
                         : name == "box.stl" ? bytes.rfind("endsolid") + 7
                                             : bytes.size() - 3;
      for (size_t size = 1; size < end; size += 1 + size / 40) {
        CAPTURE(name, size);
        CHECK_FALSE(readAs(name, bytes.substr(0, size)));
      }
      CHECK_THAT(readAs(name, bytes.substr(0, end - 1)).error(), ContainsSubstring("cut short"));
      CHECK(readAs(name, "").error() == "it is empty");
    }
  }
}

TEST_CASE("a file that is not what its ending says is refused as that") {
  for (const char* content :
       {"box.obj", "box.stl", "binary.stl", "box.ply", "binary.ply", "box.glb", "box.gltf"}) {
    for (const std::string ending : {"obj", "stl", "ply", "glb", "gltf"}) {
      CAPTURE(content, ending);
      if (ending != endingOf(content))
        CHECK_THAT(readAs("a." + ending, sample(content)).error(), ContainsSubstring("not a"));
    }
  }
  CHECK_THAT(readAs("a.obj", sample("box.ply")).error(), ContainsSubstring("end its name with .ply"));
}

TEST_CASE("a fault within a file is named, with its line where it has lines") {
  const std::string points = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
  const std::string gltf = sample("box.gltf");
  for (const auto& [name, bytes, cause] : std::vector<std::array<std::string, 3>>{
           {"a.obj", "v 0 0 0\nv 1,5 0 0\n",
            "line 2 has `1,5`, which is not a number; export it with points"},
           {"a.obj", points + "v 0 nan 0\nf 1 2 4\n", "line 4 has `nan`"},
           {"a.obj", points + "f 1 2 4\n", "line 4 has the vertex 4, of only 3"},
           {"a.obj", points + "f 1 2 0\n", "the vertex 0"},
           {"a.obj", points + "f 1 2 4294967299\n", "not a number"},
           {"a.obj", points + "f 1 2 2\nf 3 3 3\n", "none of its faces has any area"},
           {"a.obj", points + "v 0 0 1\nf 1 2 3", "cut short"},
           {"a.obj", points + "surf 0 1 0 1 1 2 3\nend\n", "only NURBS"},
           {"a.obj", points + "v 1e30 0 0\nf 1 2 4\n", "past the limit"},
           {"a.stl", replaced(sample("box.stl"), "outer", "inner"), "line 3 has `inner`"},
           {"a.stl", std::string(80, ' ') + std::string("\0\0\0\1", 4), "limit of 10 million triangles"},
           {"a.ply", replaced(sample("box.ply"), "face 6", "face 11000000"), "limit of 10 million triangles"},
           {"a.ply", replaced(sample("box.ply"), "face 6", "face " + std::string(2000, 'a')),
            "header is damaged"},
           {"a.ply", sample("keyword-in-an-element.ply"), "damaged in line 7"},
           {"a.ply", sample("zero-between-words.ply"), "damaged in line 6"},
           {"a.ply", replaced(sample("box.ply"), "vertex 8", "vertex 2000000"), "cut short"},
           {"a.ply", replaced(sample("box.ply"), "\n4 0 ", "\n4 8 "), "not among its 8"},
           {"a.gltf", replaced(gltf, "\"count\": 36", "\"count\": 36000000"),
            "limit of 10 million triangles"},
           {"a.gltf", replaced(gltf, "\"count\": 36", "\"count\": 39"), "outside its view"},
           {"a.gltf", replaced(gltf, "data:application/octet-stream;base64,", "../"),
            "outside the design's folder"},
           {"a.gltf", replaced(gltf, "data:application/octet-stream;base64,", "a.bin\", \"name\": \""),
            "it needs `a.bin`: it is missing"},
           {"a.gltf", replaced(gltf, "\"asset\"", "\"extensionsRequired\": [\"X_y\"], \"asset\""),
            "the extension `X_y`"},
           {"a.3dm", "x", "drop it on Pleach's page, which converts it"},
           {"a.skp", "x", "a site is a .glb"}}) {
    CAPTURE(bytes.substr(0, 80));
    CHECK_THAT(readAs(name, bytes).error(), ContainsSubstring(cause));
  }
}

TEST_CASE(
    "an OBJ's concave faces, continued lines and materials are read, and a missing library is a warning") {
  const std::string obj =
      "mtllib my wall.mtl\nusemtl red brick\nv 2 0 0\nv 2 1 0\nv 1 1 0\nv 1 2 0\nv 0 2 0\nv 0 0 0\nf 1 2 "
      "\\\n 3 4 5 6 # An L.\n";
  const FileBytes files{{"in/a.obj", obj},
                        {"in/my wall.mtl", "newmtl red brick\rKd 1 0.2 0\rmap_Kd C:\\maps\\brick.png\r"}};
  const ReadSite site = *readSite("in\\a.obj", sourceOf(files));
  CHECK(site.file->mesh.parts[0].triangles == 4);
  CHECK(areaOfSite(site.file->mesh) == 3);
  CHECK(site.file->mesh.vertices[0].color == rgb(0xff3300));
  CHECK_THAT(site.warnings.at(0), ContainsSubstring("brick.png`: it is missing"));
  const FileBytes lacking{{"a.obj", obj}, {"my wall.mtl", "newmtl red tile"}};
  CHECK_THAT(readSite("a.obj", sourceOf(lacking))->warnings.at(0),
             ContainsSubstring("the material `red brick`"));
  CHECK_THAT(readAs("a.obj", obj)->warnings.at(0), ContainsSubstring("`my wall.mtl`: it is missing"));
}

TEST_CASE("a scan without faces counts no triangles, and still shades") {
  std::string ply =
      "ply\nformat ascii 1.0\nelement vertex 3600\nproperty double x\nproperty double y\nproperty double "
      "z\nend_header\n";
  Random random(1, "");
  for (int i = 0; i < 3600; ++i) {
    const Vec3 chance = random.inCube();
    const double x = (i % 60 + 0.5 * chance.x) / 10;
    ply += fmt::format("{} {} {}\n", x, 2 + x / 2 + 0.005 * chance.y,
                       (std::floor(i / 60.0) + 0.5 * chance.z) / 10);
  }
  const World world = grownOn("site s { file \"s.ply\" }", {{"s.ply", ply}}, 0);
  const SiteReport report = reportOn(world.scene().fixtures().sites()[0]);
  CHECK(report.triangles == 0);
  CHECK(report.high.x == Approx(5.95).margin(0.01));
  const SceneView scene(world.scene(), 0);
  for (int i = 0; i < 300; ++i) {
    const Vec3 foot = level(random.inCube()) * 2.8F + Vec3(3, 0, 3);
    const auto met = scene.obstruction({foot, up}, infinity);
    CHECK((met ? met->distance : 0) == Approx(2 + foot.x / 2).margin(0.05));
  }
}

TEST_CASE("units, the way up and the ground are guessed for a house, however it was exported") {
  const auto house = readSite("house.obj", sourceOf(exampleHouse()))->file;
  for (const auto& [scale, units] : {std::pair{1.0, "m"}, {100.0, "cm"}, {1000.0, "mm"}}) {
    for (const bool zUp : {false, true}) {
      for (const Point offset : {Point(0), Point(85000, 31, -447000)}) {
        const auto written = [&, scale = scale](Point p) {
          return (zUp ? Point(p.x, -p.z, p.y) : p) * scale;
        };
        Soup soup = boxSoup({-4, -2.5, -5}, {4, 0, -1});  // A cellar.
        for (const SiteTriangle& triangle : house->mesh.triangles)
          soup.push_back(house->mesh.cornersOf(triangle));
        for (size_t i = 0; i < soup.size(); ++i) {
          for (Point& p : soup[i]) p = written(p + offset + (i < 12 ? Point(0) : house->mesh.centre));
        }
        const SitePlacing guess = guessPlacing(siteOfSoup(soup), "obj");
        CAPTURE(units, zUp, offset.x);
        CHECK(guess.up == (zUp ? SiteKind::Up::Z : SiteKind::Up::Y));
        CHECK(siteKind.units.nameOf(guess.units) == units);
        CHECK(glm::distance(guess.origins[zUp ? 1 : 0],
                            written(offset + Point(0, offset.y == 0 ? 0 : -2.5, -1.4))) < 0.6 * scale);
      }
    }
  }
}

TEST_CASE("a site that is over the budget keeps its detail near the eye, and its surface everywhere") {
  const auto file = siteOfSoup(hills(200)).file;
  addTiles(file->mesh);
  const SiteDrawing site{{file, &file->mesh}, std::make_shared<PartMask>(), Mat4(1)};
  const Vec3 eye = Point(2, 2, 2) - file->mesh.centre;
  SiteDetail detail;
  CHECK(detail.update(site, eye, 100'000));
  CHECK(detail.triangles().size() == 80'000);
  CHECK(detail.update(site, eye, 25'000));
  CHECK_FALSE(detail.update(site, eye + 0.2F, 25'000));
  SiteMesh drawn = file->mesh;
  drawn.triangles = detail.triangles();
  CHECK(drawn.triangles.size() <= 25'000);
  CHECK(areaOfSite(drawn) == Approx(areaOfSite(file->mesh)).epsilon(0.01));
  const auto near = [&](Vec3 point) {
    return std::count_if(drawn.triangles.begin(), drawn.triangles.end(), [&](const SiteTriangle& c) {
      return glm::distance(drawn.vertices[c[0]].position, point) < 15;
    });
  };
  CHECK(near(eye) > 2 * near(eye + Vec3(96, 0, 96)));
}

TEST_CASE("a simplified site is within its stated tolerance near the design, and exact under a seed") {
  const std::string text = "site s { file \"s.glb\" }";
  const auto file = siteOfSoup(hills(120)).file;
  const World whole(parse(text, {{"s.glb", file}}).design);
  const auto heightIn = [](const World& world, Vec3 at) {
    return 9 - SceneView(world.scene(), 0).obstruction({level(at) + up * 9.0F, -up}, infinity)->distance;
  };
  const Vec3 foot(30.3F, heightIn(whole, {30.3F, 0, 40.6F}), 40.6F);
  const auto simple =
      simplified(whole.scene().fixtures().sites()[0], {}, {{foot - 3.0F, foot + 3.0F}, {foot}, 1}, 1500);
  CHECK(simple->mesh.triangles.size() <= 1500);
  const std::string glb = glbOfSite(simple->mesh, 0.001F);
  CHECK(glb.size() < 12'000);
  const World linked = grownOn(text, {{"s.glb", glb}}, 0);
  CHECK(heightIn(linked, foot) == Approx(foot.y).margin(0.001));
  Random random(1, "");
  for (int i = 0; i < 100; ++i) {
    const Vec3 at = foot + 3.0F * random.inCube();
    CHECK(heightIn(linked, at) == Approx(heightIn(whole, at)).margin(2 * simple->tolerance));
  }
}

}  // namespace pleach::test
