#include "scene/tables.hpp"

#include <cstddef>

#include "language/design.hpp"
#include "scene/bitmap.hpp"
#include "scene/props/prop.hpp"

namespace pleach {

LampKind::LampKind() : Kind("lamp", "A lamp-bot: a robot with a spotlight that plants grow toward.") {
  roles = {.place = at};
  addCopying();
}
const LampKind lampKind;

SunKind::SunKind() : Kind("sun", "A distant light. It covers everything while it is above the horizon.") {}
const SunKind sunKind;

WindKind::WindKind() : Kind("wind", "Wind, which pushes plants' tips and bends their young wood.") {}
const WindKind windKind;

VolumeKind::VolumeKind()
    : Kind("volume", "A space for braids to keep inside. Volumes that touch or overlap are one space.") {
  roles = {.place = at, .turn = turn, .size = size};
}
const VolumeKind volumeKind;

AreaKind::AreaKind() : Kind("area", "A part of the ground, seen from above: all its shapes together.") {}
const AreaKind areaKind;

std::string AreaKind::faultOfPainting(std::string_view text) { return Bitmap::read(text).error(); }

void AreaKind::check(Design& design, std::span<const Span> names, Diagnostics& diagnostics) const {
  for (const size_t i : design.indicesOf(*this)) {
    if (!design.blocks[i].text(painted).empty() && design.blocks[i][frame].numbers.size() != 4)
      diagnostics.add(names[i], "a painted area needs one `frame`", "write it like `frame -2 -2 2 2`");
  }
}

std::vector<const Kind*> sceneKinds() {
  std::vector<const Kind*> kinds(propKinds().begin(), propKinds().end());
  kinds.insert(kinds.end(), {&lampKind, &sunKind, &windKind, &volumeKind, &areaKind});
  return kinds;
}

}  // namespace pleach
