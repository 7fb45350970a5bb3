// Painting on a meadow. What is marked becomes an `area`, with the sowing or the gardeners that it is for.
#pragma once

#include <functional>

#include "render/drawing.hpp"
#include "studio/tools/picking.hpp"

namespace pleach {

class Brush {
 public:
  // "sow", "pave", "mow", "weed", "paint" and "erase".
  static bool isTool(std::string_view name);

  std::string species = "tulip";
  int size = 1;  // From 0 to 2.

  // Returns whether the pointer is on a meadow, and so has begun a stroke.
  bool press(const Workspace& workspace, const Pointer& pointer);
  void extend(const Workspace& workspace, const Pointer& pointer);
  bool painting() const { return !stroke_.empty(); }
  void release(Workspace& workspace, std::string_view tool, bool cancelled);
  // Marks the first meadow where the picture is dark. It has a byte for each pixel, with its top row at -z.
  void applyImage(Workspace& workspace, std::string_view tool, uint32_t width,
                  std::span<const uint8_t> lightness) const;

  void draw(const Workspace& workspace, Drawing& overlay) const;

 private:
  float radius(const Block& meadow) const;
  // `marked` takes x and z as shares of the meadow's sides.
  void apply(Workspace& workspace, const Block& meadow, std::string_view tool,
             const std::function<bool(Vec2)>& marked) const;

  std::string meadow_;
  std::vector<Vec3> stroke_;
};

void placeMeadow(Workspace& workspace, Vec3 centre);
// Has every gardener come now.
void callGardeners(Workspace& workspace);
// The edge of the selected area, or of those of the selected task.
void outlineAreas(const Workspace& workspace, Drawing& overlay);

}  // namespace pleach
