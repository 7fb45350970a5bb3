#include <algorithm>
#include <span>
#include <vector>

#include "scene/props/panel.hpp"
#include "scene/props/pole.hpp"
#include "scene/props/site.hpp"
#include "scene/props/trellis.hpp"
#include "scene/props/wire.hpp"

namespace pleach {

std::span<const PropKind* const> propKinds() {
  static const std::vector<const PropKind*> kinds{
      &panelKind, &poleKind, &wireKind, &trellisKind, &siteKind,
  };
  return kinds;
}

const PropKind* propKindOf(const Block& block) {
  const auto found = std::find(propKinds().begin(), propKinds().end(), block.kind);
  return found != propKinds().end() ? *found : nullptr;
}

}  // namespace pleach
