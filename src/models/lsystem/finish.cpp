#include "models/lsystem/finish.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include "models/lsystem/tables.hpp"

namespace pleach {
namespace {

// Bold while the figure is coarse, never so bold that neighbouring lines merge, and never too fine to see.
float suitableWidth(const Figure& figure, float size) {
  double length = 0;
  for (const Segment& segment : figure.segments) length += glm::distance(segment.from, segment.to);
  const auto mean = static_cast<float>(length / static_cast<double>(figure.segments.size()));
  return std::clamp(0.14F * mean, size / 800, size / 150);
}

void chooseWidths(const Block& lsystem, Figure& figure, float size) {
  std::vector<Segment>& segments = figure.segments;
  const float thickening = lsystem.number(lsystemKind.thickening);
  std::vector<float> tips(thickening > 0 ? segments.size() : 0, 0);
  float mostTips = 1;
  for (size_t i = tips.size(); i-- > 0;) {
    mostTips = std::max(mostTips, tips[i] = std::max(tips[i], 1.0F));
    if (segments[i].parent >= 0) tips[segments[i].parent] += tips[i];
  }
  const float suitable = std::min(suitableWidth(figure, size), size / 45 / math::pow(mostTips, thickening));
  float widest = 0;
  for (size_t i = 0; i < segments.size(); ++i) {
    float& radius = segments[i].radius;
    radius *= (radius < 0 ? -suitable : 1) * (tips.empty() ? 1 : math::pow(tips[i], thickening));
    widest = std::max(widest, 2 * radius);
  }
  const float allowed = lsystem.number(lsystemKind.widest) * size;
  for (Segment& segment : segments) {
    if (allowed > 0 && widest > allowed) segment.radius *= allowed / widest;
    const Segment* before = segment.parent >= 0 ? &segments[segment.parent] : nullptr;
    const bool tapers =
        before != nullptr && before->strand == segment.strand && before->radius < 2.5F * segment.radius;
    segment.fromRadius = tapers ? before->radius : segment.radius;
  }
}

}  // namespace

Palette::Palette(const Block& lsystem)
    : colors_{lsystem.color(lsystemKind.color)},
      steps_(lsystem.integer(lsystemKind.colorSteps)),
      cycles_(lsystem.flag(lsystemKind.cycle)) {
  for (const double color : lsystem[lsystemKind.colors].numbers) colors_.push_back(static_cast<Color>(color));
}

Color Palette::operator()(double number) const {
  if (number == 0 || !std::isfinite(number)) return colors_[0];
  const auto count = static_cast<double>(colors_.size());
  const double place = cycles_ ? std::fmod(std::fmod(number / steps_, count) + count, count)
                               : std::clamp(number / steps_, 0.0, count - 1);
  const auto index = static_cast<size_t>(place);
  return blend(colors_[index], colors_[(index + 1) % colors_.size()],
               static_cast<float>(place - std::floor(place)));
}

void finish(const Block& lsystem, Figure& figure, Trace& trace) {
  Bounds bounds;
  Figure::forEachPoint(figure, [&bounds](Vec3 point) { bounds.include(point); });
  for (const Figure::Ornament& ornament : figure.ornaments)
    bounds.include(ornament.instance.position + ornament.instance.rotation * up * ornament.instance.scale.y);
  if (bounds.empty()) return;
  const float size = std::max({bounds.size().x, bounds.size().y, bounds.size().z, 1e-20F});
  if (!figure.segments.empty()) chooseWidths(lsystem, figure, size);
  if (lsystem.number(lsystemKind.fit) == 0) return;

  // What rises from its start keeps its foot there. Anything else is centred over it.
  const bool rooted = bounds.low.y == 0 && lsystem.system.productions->uses("[");
  const Vec3 foot = rooted ? Vec3(0) : Vec3(bounds.centre().x, bounds.low.y, bounds.centre().z);
  const float scale = trace.scale = lsystem.number(lsystemKind.fit) / size;
  const auto fit = [&](Vec3& point) { point = (point - foot) * scale; };
  Figure::forEachPoint(figure, fit);
  std::for_each(trace.places.begin(), trace.places.end(), fit);
  for (Figure::Ornament& ornament : figure.ornaments) ornament.instance.scale *= scale;
  for (Segment& segment : figure.segments) {
    segment.radius *= scale;
    segment.fromRadius *= scale;
  }
}

}  // namespace pleach
