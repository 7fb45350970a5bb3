#include "models/meadow/forms.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>
#include <vector>

#include "base/random.hpp"
#include "models/meadow/tables.hpp"
#include "shapes/low_poly.hpp"

namespace pleach {
namespace {

Vec3 compass(float turns) { return {math::cos(2 * math::pi * turns), 0, math::sin(2 * math::pi * turns)}; }
Color darker(Color color, float share) { return blend(color, rgb(0x14240e), share); }

class FormBuilder {
 public:
  FormBuilder(const Block& species, int stage, bool far)
      : stage_(stage),
        far_(far),
        blooms_(stage >= 3),
        leaf_(blend(species.color(speciesKind.color), stage == 6 ? rgb(0xb39c55) : rgb(0xa4cf5a),
                    stage == 6 ? 0.6F : 0.1F * static_cast<float>(std::max(3 - stage, 0)))),
        flower_(blend(species.color(speciesKind.flowerColor), rgb(0x8a7040), stage == 6 ? 0.65F : 0)),
        random_(stage < 3 ? stage : 3, species.text(speciesKind.preset)) {}

  std::vector<Facet> build(const std::string& preset) && {
    if (preset == "grass") blades(far_ ? 1 : 2, 0.035F, 0.3F, 1);
    if (preset == "tuft") blades(far_ ? 5 : 8 + std::min(stage_, 4), 0.025F, 0.8F, 1);
    if (preset == "sedge") spiked(5, 0.8F, 0.02F, 0.14F, 3);
    if (preset == "wheat") spiked(3, 0.55F, 0.016F, 0.13F, 2);
    if (preset == "daisy") daisy();
    if (preset == "bluebell") bluebell();
    if (preset == "gilia") gilia();
    if (preset == "tulip") tulip();
    if (preset == "corn") corn();
    if (preset == "bush") crowned(0, {0.55F, 0.42F, 0.55F}, rgb(0x5b4636), 380, 0.075F);
    if (preset == "tree") crowned(0.3F, {0.42F, 0.34F, 0.42F}, rgb(0x54402f), 1700, 0.036F);
    if (preset == "birch") crowned(0.28F, {0.2F, 0.38F, 0.2F}, rgb(0xe6e2d6), 1400, 0.022F);
    if (preset == "pine") pine();
    return std::move(out_);
  }

 private:
  float chance() { return static_cast<float>(random_.fraction()); }
  void triangle(Vec3 a, Vec3 b, Vec3 c, Color base, Color tip) {
    out_.push_back({{{{a, base}, {b, base}, {c, tip}}}});
  }

  // An arching strip that ends in a point. With a `belly` it starts from a point too.
  void blade(Vec3 foot, Vec3 outward, float height, float lean, float width, bool belly = false) {
    const Vec3 side = glm::cross(outward, up) * width;
    const Vec3 tip = foot + up * height + outward * lean;
    const Color base = darker(leaf_, 0.45F * (1 - std::min(foot.y * 3, 1.0F)));
    if (far_) return triangle(foot - side * 1.6F, foot + side * 1.6F, tip, base, leaf_);
    const Vec3 middle = foot + up * (0.6F * height + 0.15F * lean) + outward * (0.35F * lean);
    if (!belly) triangle(foot - side, foot + side, middle + side, base, leaf_);
    triangle(middle + side, middle - side, belly ? foot : foot - side, leaf_, base);
    triangle(middle - side, middle + side, tip, leaf_, blend(leaf_, rgb(0xc4dc78), 0.25F));
  }

  void blades(int count, float width, float lean, float height, bool belly = false) {
    for (int i = 0; i < count; ++i) {
      const float tall = i == 0 ? 1 : 0.6F + 0.4F * chance();
      blade(Vec3(0), compass(0.382F * static_cast<float>(i)), height * tall, lean * (0.4F + 0.6F * chance()),
            width, belly);
    }
  }

  void stalk(Vec3 from, Vec3 to, float radius) {
    if (far_)
      return triangle(from - Vec3(2 * radius, 0, 0), from + Vec3(2 * radius, 0, 0), to, darker(leaf_, 0.3F),
                      leaf_);
    addStick(out_, from, 1.6F * radius, to + (to - from) * 0.04F, 0, leaf_);
  }

  // Two cones, base to base: an ear, a bud or a head of florets.
  void spindle(Vec3 from, Vec3 to, float radius, Color color) {
    const Vec3 middle = glm::mix(from, to, 0.45F);
    addStick(out_, middle, radius, to, 0, color);
    if (!far_) addStick(out_, middle, radius, from, 0, darker(color, 0.15F));
  }

  // Petals from a centre out to a rim, which lies `depth` along the axis.
  void corolla(Vec3 centre, Vec3 axis, float radius, float depth, int petals, float fill, Color inner,
               Color outer) {
    const Quat turn = rotationBetween(up, axis);
    for (int i = 0; i < petals; ++i) {
      const auto rim = [&](float offset) {
        return centre +
               turn * compass((static_cast<float>(i) + offset) / static_cast<float>(petals)) * radius +
               axis * depth;
      };
      triangle(rim(-fill / 2), rim(fill / 2), centre, outer, inner);
    }
  }

  void spiked(int leaves, float leafHeight, float radius, float ear, int stalks) {
    if (stage_ >= 5 && stalks == 2) leaf_ = blend(leaf_, flower_, 0.75F);
    blades(far_ ? 1 : leaves, 0.012F, 0.3F, blooms_ ? leafHeight : 1);
    for (int i = 0; blooms_ && i < (far_ ? 1 : stalks); ++i) {
      const Vec3 top =
          up * (1 - ear - 0.1F * static_cast<float>(i)) + compass(0.4F * static_cast<float>(i)) * 0.07F;
      stalk(Vec3(0), top, 0.005F);
      spindle(top, top + unit(top + level(top) * 2.0F) * ear, radius,
              stage_ == 3 ? blend(flower_, leaf_, 0.5F) : flower_);
    }
  }

  void daisy() {
    blades(far_ ? 1 : 5, 0.06F, 0.35F, blooms_ ? 0.25F : 0.5F, true);
    const Vec3 head(0.08F, 0.97F, 0);
    const Vec3 axis = unit({0.35F, 1, 0});
    if (stage_ >= 2) stalk(Vec3(0), head, 0.012F);
    if (stage_ == 2) spindle(head, head + up * 0.08F, 0.04F, leaf_);
    if (!blooms_) return;
    corolla(head, axis, 0.15F, 0.02F, far_ ? 4 : 11, far_ ? 1 : 0.8F, far_ ? rgb(0xf2d860) : flower_,
            flower_);
    if (!far_) corolla(head + axis * 0.045F, axis, 0.05F, -0.03F, 5, 1, rgb(0xf2b90d), rgb(0xe0a00a));
  }

  void bluebell() {
    blades(far_ ? 1 : 2, 0.03F, 0.5F, blooms_ ? 0.55F : 1);
    if (!blooms_) return;
    if (far_) return triangle({0.02F, 0.72F, 0.05F}, {0.2F, 0.8F, -0.04F}, {0.08F, 1, 0}, flower_, flower_);
    stalk(Vec3(0), {0.05F, 1, 0}, 0.012F);
    for (int i = 0; i < 3; ++i) {
      const Vec3 outward = compass(0.13F * static_cast<float>(i - 1));
      corolla(Vec3(0.05F, 1 - 0.12F * static_cast<float>(i), 0), unit(outward - up), 0.045F, 0.13F, 4, 1,
              darker(flower_, 0.2F), flower_);
    }
  }

  void gilia() {
    blades(far_ ? 1 : 3, 0.012F, 0.3F, blooms_ ? 0.45F : 1);
    for (int i = 0; blooms_ && i < (far_ ? 1 : 3); ++i) {
      const Vec3 top =
          up * (0.92F - 0.14F * static_cast<float>(i)) + compass(0.33F * static_cast<float>(i)) * 0.13F;
      stalk(Vec3(0), top, 0.007F);
      spindle(top - up * 0.01F, top + up * 0.08F, far_ ? 0.08F : 0.055F, flower_);
    }
  }

  void tulip() {
    blades(far_ ? 2 : 3, 0.055F, 0.3F, stage_ >= 2 ? 0.62F : 1, true);
    const Vec3 base(0.02F, 0.8F, 0);
    if (stage_ >= 2) stalk(Vec3(0), base + up * 0.1F, 0.014F);
    if (stage_ == 2) spindle(base, base + up * 0.2F, 0.045F, blend(leaf_, flower_, 0.5F));
    if (blooms_ && far_) corolla(base, up, 0.11F, 0.19F, 4, 1, darker(flower_, 0.15F), flower_);
    for (int i = 0; blooms_ && !far_ && i < 6; ++i) {
      const auto at = [&](float offset, float radius, float height) {
        return base + compass((static_cast<float>(i) + offset) / 6) * radius + up * height;
      };
      triangle(at(-0.6F, 0.075F, 0.06F), at(0.6F, 0.075F, 0.06F), base, flower_, darker(flower_, 0.25F));
      triangle(at(-0.6F, 0.075F, 0.06F), at(0.6F, 0.075F, 0.06F),
               at(0, 0.05F + 0.012F * static_cast<float>(stage_ - 3), 0.23F), flower_, flower_);
    }
  }

  void corn() {
    if (stage_ >= 5) leaf_ = blend(leaf_, flower_, 0.4F);
    stalk(Vec3(0), up * 0.95F, 0.009F);
    const int leaves = far_ ? 5 : 4 + std::min(2 * stage_, 6);
    for (int i = 0; i < leaves; ++i) {
      const float height = 0.1F + 0.7F * static_cast<float>(i) / static_cast<float>(leaves);
      blade(up * height, compass(0.46F * static_cast<float>(i)), far_ ? 0.14F : 0.07F, 0.28F, 0.02F, true);
    }
    if (!blooms_) return;
    spindle({0.01F, 0.42F, 0}, {0.06F, 0.56F, 0}, 0.022F, blend(flower_, leaf_, 0.3F));
    corolla(up * 0.88F, up, 0.06F, 0.12F, far_ ? 2 : 6, 0.15F, flower_, flower_);
  }

  // Limbs from a trunk to the clumps of an ellipsoidal crown.
  void crowned(float trunk, Vec3 crown, Color bark, int leaves, float leafSize) {
    const Vec3 middle = up * (1 - crown.y);
    const float girth = trunk > 0 ? 0.07F * crown.x : 0.012F;
    if (trunk > 0)
      addStick(out_, Vec3(0), girth, middle + up * (0.4F * crown.y), far_ ? 0 : 0.25F * girth, bark);
    const int clumps = 6 + 4 * std::min(stage_, 4);
    const int count = far_ ? 60 : leaves * (std::min(stage_, 3) + 2) / (stage_ == 6 ? 10 : 5);
    const float size = leafSize * (far_ ? 0.75F * std::sqrt(static_cast<float>(leaves) / 60) : 1);
    for (int clump = 0; clump < clumps; ++clump) {
      const Vec3 way = random_.direction();
      const Vec3 centre = middle + way * crown * (0.55F + 0.25F * chance());
      if (!far_)
        addStick(out_, up * glm::mix(trunk, centre.y, trunk > 0 ? 0.3F : 0), 0.4F * girth, centre,
                 0.1F * girth, bark);
      for (int i = 0; i < count / clumps; ++i) {
        const Vec3 offset = random_.direction();
        const Vec3 at = centre + offset * (0.36F * crown.x * std::sqrt(chance()));
        const Vec3 along = unit(across(random_.direction(), unit(offset + up * 1.2F))) * size;
        const Vec3 side = glm::cross(along, unit(offset + up * 1.2F)) * 0.7F;
        const bool blossom = trunk == 0 && stage_ == 4 && i % 6 == 0;
        const Color color = blossom ? flower_ : darker(leaf_, 0.2F * chance() + 0.12F * (1 - offset.y));
        triangle(at - along * 0.6F - side, at - along * 0.6F + side, at + along, color, color);
      }
    }
  }

  void pine() {
    addStick(out_, Vec3(0), 0.022F, up * 0.9F, 0, rgb(0x5a4030));
    const int tiers = far_ ? 4 : 8 + 2 * std::min(stage_, 3);
    for (int i = 0; i < tiers; ++i) {
      const float share = static_cast<float>(i) / static_cast<float>(tiers);
      const Vec3 axis = unit(up + random_.inCube() * 0.07F);
      corolla(up * (1 - 0.72F * share), axis, 0.035F + 0.2F * share + (far_ ? 0.04F : 0),
              far_ ? -0.28F : -0.1F - 0.07F * share, far_ ? 5 : 9 + i, far_ ? 1 : 0.7F, darker(leaf_, 0.4F),
              blend(leaf_, rgb(0x6f9a4a), 0.3F * chance()));
    }
  }

  int stage_;
  bool far_, blooms_;
  Color leaf_, flower_;
  Random random_;
  std::vector<Facet> out_;
};

}  // namespace

std::vector<Facet> formOf(const Block& species, int stage, bool far) {
  return FormBuilder(species, stage, far).build(species.text(speciesKind.preset));
}

}  // namespace pleach
