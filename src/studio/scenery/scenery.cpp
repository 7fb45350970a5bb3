#include "studio/scenery/scenery.hpp"

#include "studio/scenery/lamp_bot.hpp"
#include "studio/scenery/outline.hpp"

namespace pleach {
namespace {

constexpr Color paint = rgb(0x3f8f8a);
constexpr Color soil = rgb(0x4a3a2c);
constexpr float dusk = 0.2F;

void addSolids(Scene& scene, const Workbench& bench) {
  for (const Solid& solid : bench.stage().solids) {
    const Block& block = *bench.cast()[solid.block];
    const bool selected = block.name == bench.selection;
    const Quat rotation = glm::quat_cast(solid.axes);
    scene.props.glow = selected ? 0.2F : 0;
    const bool real = bench.onSite && !selected && block.kind == Kind::Panel && block.flag("real");
    (real ? scene.occluders : scene.props)
        .add(solid.round ? Mesh::Cylinder : Mesh::Box, solid.centre, solid.half, rotation,
             blend(block.color("color"), highlight, selected ? 0.55F : 0));
    if (scene.blockers.size() < Scene::mostBlockers) {
      // A pole shades as the square post that fits just inside it.
      scene.blockers.push_back({Vec4(solid.centre, 0),
                                Vec4(solid.half * (solid.round ? Vec3(0.7F, 1, 0.7F) : Vec3(1)), 0),
                                glm::conjugate(rotation)});
    }
  }
  scene.props.glow = 0;
}

void addPath(Scene& scene, const Block& lamp, float groundLevel, Color color) {
  const size_t points = lamp["path"].numbers.size() / 3;
  const auto onGround = [&](size_t i) {
    return level(i < points ? Vec3(lamp.exactPoint("path", i)) : lamp.point("at")) + up * groundLevel;
  };
  for (size_t i = 0; points > 0 && i <= points; ++i) {
    scene.props.rod(onGround(i), onGround((i + 1) % (points + 1)), 0.05F * lamp.number("size"), color);
  }
}

void addLights(Scene& scene, const Workbench& bench) {
  bool sunSet = false;
  for (const Light& light : bench.stage().lights) {
    if (light.distant) {
      const float height = -light.direction.y;
      if (!sunSet)
        scene.daylight = light.on ? glm::mix(dusk, 1.0F, glm::smoothstep(0.0F, 0.3F, height)) : dusk;
      if (!sunSet && light.on) scene.towardSun = unit(level(-light.direction) + up * std::max(height, 0.1F));
      sunSet = sunSet || light.on;
      continue;
    }
    // Lamps matter in the dusk, and show best there. They come before suns in the stage.
    scene.daylight = dusk;
    const Block& lamp = *bench.cast()[light.block];
    const bool selected = lamp.name == bench.selection;
    const LampBot bot(lamp, light, bench.stage(), scene.groundLevel);
    bot.draw(scene.props, selected ? highlight : paint);
    addPath(scene, lamp, scene.groundLevel, selected ? highlight : paint);
    if ((light.on || selected) && scene.spots.size() < Scene::mostSpots) {
      const Vec3 color(channels(bot.light));
      const float reach = std::max(1.5F * glm::distance(light.position, lamp.point("aim")), 8 * bot.size);
      scene.spots.push_back({light.position, light.cosHalfCone, light.direction, reach, color * color,
                             light.on ? std::min(light.power, 2.0F) : 0});
    }
  }
}

void addBreeder(Scene& scene, const Block& breeder, bool selected) {
  scene.props.glow = 0.5F;
  for (const Vec3 axis : {up, Vec3(1, 0, 0), Vec3(0, 0, 1)})
    scene.props.ring(breeder.point("at"), axis, breeder.number("radius"),
                     selected ? highlight : rgb(0xb765d8));
  scene.props.glow = 0;
  scene.bounds.include(breeder.point("at"), breeder.number("radius"));
}

void addVolumes(Scene& scene, const Workbench& bench) {
  const float radius = 0.0005F * glm::length(scene.bounds.size());
  for (size_t i = 0; i < bench.cast().size() && showsVolumes(bench); ++i) {
    const Block* block = bench.cast()[i];
    if (block == nullptr || block->kind != Kind::Volume) continue;
    const bool selected = block->name == bench.selection;
    for (const auto& [from, to] : outlineOf(Volume(*block, Point(0)))) {
      const float width = selected ? 2 * radius : radius;
      scene.props.add(Mesh::Box, (from + to) / 2.0F, {width, glm::distance(from, to) / 2, width},
                      rotationBetween(up, unit(to - from, up)), selected ? highlight : rgb(0x5f9fd6));
    }
  }
}

}  // namespace

bool showsVolumes(const Workbench& bench) {
  const Block* selected = bench.selected();
  return bench.playback.now() < bench.cast().design().steps() || bench.has(Kind::Fitness) ||
         (selected != nullptr && (selected->kind == Kind::Volume || selected->kind == Kind::Braid));
}

float seedRadius(const Block& grower, const Workbench& bench) {
  return grower.kind == Kind::Plant ? 0.09F * grower.number("scale") : 0.05F * bench.scale();
}

void addScenery(Scene& scene, const Workbench& bench) {
  scene.bounds = bench.bounds();
  scene.groundLevel = bench.groundLevel();
  scene.metresPerUnit = bench.cast().design().settings.number("unit");
  addSolids(scene, bench);
  addLights(scene, bench);
  addVolumes(scene, bench);
  for (size_t i = 0; i < bench.cast().size(); ++i) {
    const Block* plant = bench.cast()[i];
    if (plant != nullptr && plant->kind == Kind::Breeder)
      addBreeder(scene, *plant, plant->name == bench.selection);
    if (plant == nullptr || plant->kind != Kind::Plant) continue;
    scene.props.add(Mesh::Ball, plant->point("at"), Vec3(1, 0.3F, 1) * seedRadius(*plant, bench),
                    Quat(1, 0, 0, 0), plant->name == bench.selection ? highlight : soil);
  }
}

Color colorOfUrge(size_t index) {
  constexpr std::array colors{rgb(0x2f7fe0), rgb(0xe8a100), rgb(0xd8447c), rgb(0x18a089), rgb(0x8e5bd9),
                              rgb(0xe0622b), rgb(0x6f9a1c), rgb(0x808890), rgb(0x21b5d6)};
  return colors[index % colors.size()];
}

Color colorOfVerdict(Verdict verdict) {
  if (verdict == Verdict::Seen) return rgb(0xf2c200);
  return verdict == Verdict::BehindProp || verdict == Verdict::BehindLeaves ? rgb(0xe0402b) : rgb(0xb9b9b0);
}

void addExplanation(Drawing& overlay, const Explanation& why, float size) {
  for (const Explanation::Sightline& light : why.lights) {
    if (light.verdict == Verdict::Off || light.verdict == Verdict::OutsideCone) continue;
    overlay.rod(why.position, light.end, 0.008F * size, colorOfVerdict(light.verdict));
    if (light.verdict == Verdict::BehindProp)
      overlay.ball(light.end, 0.045F * size, colorOfVerdict(light.verdict));
  }
  float strongest = 1e-6F;
  for (const Explanation::Urge& urge : why.urges) strongest = std::max(strongest, glm::length(urge.pull));
  for (size_t i = 0; i < why.urges.size(); ++i) {
    overlay.arrow(why.position, why.position + why.urges[i].pull * (size / strongest), 0.02F * size,
                  colorOfUrge(i));
  }
  overlay.ball(why.position, 0.045F * size, highlight);
}

}  // namespace pleach
