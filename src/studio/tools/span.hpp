#pragma once

#include <optional>

#include "studio/tools/snapping.hpp"
#include "studio/tools/tool.hpp"

namespace pleach {

// A line that has been begun with a tap, and follows the pointer until the next.
struct OpenSpan {
  std::optional<Pick> from, to;

  void follow(const Pick& pick) { to = pick ? std::optional(pick) : std::nullopt; }
  bool isOpen() const { return from.has_value(); }

  void draw(Drawing& overlay) const {
    if (from) overlay.ball(from->point, 0.005F * from->distance, highlight);
    if (!from || !to) return;
    overlay.ball(to->point, 0.005F * to->distance, highlight);
    overlay.rod(from->point, to->point, 0.0006F * (from->distance + to->distance), highlight);
  }
  Dimension reading(const Workspace& workspace) const {
    if (!from || !to || from->point == to->point) return {};
    return {(from->point + to->point) / 2.0F, spanInMetres(workspace, from->point, to->point)};
  }
};

}  // namespace pleach
