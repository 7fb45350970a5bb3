#include "shapes/looks/bark.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include "shapes/looks/noise.hpp"

namespace pleach {
namespace {

constexpr float tileWidth = 0.3F;  // Metres.

// Three plies, each of fibres that are laid the other way.
Vec4 fibreAt(Vec2 at) {
  const float across = 2 * glm::fract(3 * (at.x + at.y)) - 1;
  const float fibre = smoothNoise({glm::fract(at.x - at.y + 1), glm::fract(at.x + at.y)}, 60, 3, 0);
  const float tone = 0.58F * (1 - 0.55F * across * across) * (1 + 0.22F * fibre);
  return {tone, tone, 0.5F + 0.4F * across, 0.5F};
}

// How much of a point is a lenticel, or on bark with dark ones a branch's scar.
float markAt(const BarkForm& form, Vec2 at, Vec2 warped, float rough) {
  const NoiseCell pore = cellAt({warped.x, at.y}, 7, 44, 6);
  const float lenticel = glm::smoothstep(0.0F, 0.1F, 0.42F * pore.chance - glm::length(pore.fromMiddle));
  if (form.lenticels > -50) return lenticel;
  const NoiseCell scar = cellAt(warped, 3, 7, 7);
  const float within =
      0.4F * scar.chance + 0.08F * rough - std::abs(scar.fromMiddle.x) * 0.7F - std::abs(scar.fromMiddle.y);
  return std::max(lenticel, glm::smoothstep(0.0F, 0.1F, within));
}

Painting paintFibre() {
  Painting fibre;
  for (size_t i = 0; i < fibre.texels.size(); ++i) fibre.texels[i] = fibreAt(Painting::placeOf(i));
  return fibre;
}

Painting paintEvenly() {
  Painting even;
  std::fill(even.texels.begin(), even.texels.end(), Vec4(0.5F));
  return even;
}

}  // namespace

Painting paintBark(Kindred kindred) {
  if (kindred == Kindred::Smooth) return paintEvenly();
  if (kindred == Kindred::Thread) return paintFibre();
  const BarkForm& form = likenessOf(kindred).bark;
  const auto share = [](int perCent) { return static_cast<float>(perCent) / 100; };
  // The presets' colours are of bark with its furrows, so its faces are lighter.
  const float lightness = kindred == Kindred::None || kindred == Kindred::Birch ? 0.52F : 0.68F;
  Painting bark;
  std::vector<float> heights(bark.texels.size());
  for (size_t i = 0; i < heights.size(); ++i) {
    const Vec2 at = Painting::placeOf(i);

    const float rough = smoothNoise(at, 24, 40, 1), fine = smoothNoise(at, 110, 64, 2),
                broad = smoothNoise(at, 5, 8, 3);
    const Vec2 warped =
        at + Vec2(0.028F * broad + 0.007F * rough, 0.02F * smoothNoise(at, 12, 9, 4) + 0.004F * fine);
    // Large flakes have lobed edges.
    const Vec2 lobes =
        form.patches > 40 ? Vec2(smoothNoise(at, 13, 22, 8), 0.6F * smoothNoise(at, 14, 20, 9)) : Vec2(0);
    const NoiseCell plate = cellAt(warped + 0.035F * lobes, form.platesAround, form.platesAlong, 5);
    const float ridge = glm::smoothstep(0.0F, share(form.furrow), plate.toEdge + 0.04F * fine);
    const float mark = markAt(form, at, warped, rough);
    const float flake = share(form.patches) * (plate.chance < 0.36F ? -1 : plate.chance < 0.66F ? 0 : 1.0F);
    const float young =
        (1 + 0.11F * rough + 0.12F * fine + 0.1F * broad) * (1 + share(form.lenticels) * mark);
    heights[i] = share(form.depth) * (ridge + 0.16F * rough + 0.1F * fine);
    bark.texels[i] = {
        lightness * young,
        lightness * young * (1 + 0.42F * flake + 0.12F * fine) * (1 + share(form.depth) * (1.3F * ridge - 1)),
        0, 0.5F + 0.4F * flake + 0.12F * broad};
  }
  for (size_t i = 0; i < heights.size(); ++i) {
    const auto height = [&](size_t step) {
      return heights[i - i % Painting::side + (i + step) % Painting::side];
    };
    bark.texels[i].z = 0.5F + 1.3F * (height(Painting::side - 1) - height(1));
  }
  return bark;
}

BarkFit::BarkFit(const Look& look, float radius)
    : tileLength(std::max((look.kindred == Kindred::Thread ? 11.0F : 18.0F) * radius, 1e-9F)),
      doublings(0),
      maturity(1),
      sway(0) {
  if (!look.hasTrueSize()) return;
  const float metres = radius / look.metre;
  const float halfway = 0.001F * static_cast<float>(likenessOf(look.kindred).bark.matureAt);
  tileLength = 2 * tileWidth * look.metre * std::clamp(metres / 0.04F, 0.25F, 1.0F);
  doublings = std::clamp(math::log(std::max(6.3F * metres / tileWidth, 1.0F)) * 1.4427F, 0.0F, 7.0F);
  maturity = glm::smoothstep(0.4F * halfway, 1.6F * halfway, metres);
  sway = look.standsFree ? 1 - glm::smoothstep(0.012F, 0.05F, metres) : 0;
}

Color colorOfWood(const Look& look, Color given, float radius) {
  const Color twig = likenessOf(look.kindred).bark.twig;
  return twig == 0 ? given : blend(twig, given, glm::smoothstep(0.006F, 0.022F, radius / look.metre));
}

Swelling::Swelling(const Look& look, const Segment& first, const Segment* parent) {
  if (!look.hasTrueSize() || !(first.radius > 0)) return;
  rooted = parent == nullptr;
  most = rooted ? (look.standsFree && first.to.y > first.from.y + 0.7F * glm::distance(first.from, first.to)
                       ? 0.65F * first.radius
                       : 0)
                : std::clamp(0.95F * parent->radius - first.fromRadius, 0.0F, 2 * first.radius);
  reach = rooted ? 5 * first.radius : 2.6F * parent->radius + 4 * first.radius;
}

float Swelling::at(float distance) const {
  const float left = std::max(1 - distance / reach, 0.0F);
  return most * left * left * (rooted ? left : 1);
}

float Swelling::slopeAt(float distance) const {
  return distance < reach ? (rooted ? 3.0F : 2.0F) * at(distance) / (reach - distance) : 0;
}

}  // namespace pleach
