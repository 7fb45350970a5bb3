// Painting on a meadow. What is marked becomes an `area`, with the sowing or the gardeners that it is for.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "render/drawing.hpp"
#include "studio/tools/tool.hpp"

namespace pleach {

inline constexpr ToolId sowTool{"sow", "Drag over the meadow to sow."};
inline constexpr ToolId paveTool{"pave", "Drag where gardeners are to lay a path."};
inline constexpr ToolId mowTool{"mow", "Drag where gardeners are to mow."};
inline constexpr ToolId weedTool{"weed", "Drag where gardeners are to leave only grass and tulips."};
inline constexpr ToolId paintTool{"paint", "Drag to mark an area, or to add to the selected one.", true};
inline constexpr ToolId eraseTool{"erase", "Drag to take from the selected area.", true};

class Brush {
 public:
  std::string species = "tulip";
  int size = 1;  // From 0 to 2.

  // Returns whether the pointer is on a meadow, and so has begun a stroke.
  bool press(const Workspace& workspace, const Pointer& pointer);
  void extend(const Workspace& workspace, const Pointer& pointer);
  bool painting() const { return !stroke_.empty(); }
  void release(Workspace& workspace, const ToolId& tool, bool cancelled);
  // Marks the first meadow where the picture is dark. It has a byte for each pixel, with its top row at -z.
  void applyImage(Workspace& workspace, const ToolId& tool, uint32_t width,
                  std::span<const uint8_t> lightness) const;

  void draw(const Workspace& workspace, Drawing& overlay) const;

 private:
  float radius(const Block& meadow) const;
  // `marked` takes x and z as shares of the meadow's sides.
  void apply(Workspace& workspace, const Block& meadow, const ToolId& tool,
             const std::function<bool(Vec2)>& marked) const;

  std::string meadow_;
  std::vector<Vec3> stroke_;
};

// Has every gardener come now.
void callGardeners(Workspace& workspace);
// The edge of the selected area, or of those of the selected task.
void outlineAreas(const Workspace& workspace, Drawing& overlay);

}  // namespace pleach
