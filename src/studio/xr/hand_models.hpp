// Controllers, hands, rays and arcs, drawn in the room's space.
#pragma once

#include "render/drawing.hpp"
#include "studio/xr/arc.hpp"
#include "studio/xr/xr_input.hpp"

namespace pleach {

inline constexpr Color moveColor = rgb(0x2f6fc0);
inline constexpr Color toolColor = rgb(0x35783a);

// Only balls and rods, which keeps them to two draw calls.
void drawSource(Drawing& gear, const XrSource& source, Color role);
void drawRay(Drawing& gear, const XrSource& source, float length, bool hits);
void drawArc(Drawing& gear, const Arc& arc);

// The same drawing, in another space that differs by a rigid motion and an even scale.
Drawing transformed(Drawing drawing, const Mat4& transform);

}  // namespace pleach
