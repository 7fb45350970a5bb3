#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "render/drawing.hpp"
#include "studio/tools/tool.hpp"

namespace pleach {

// The handles on the selected block, and the dragging of them. The rest of the selection moves and turns
// along.
class Gizmo {
 public:
  enum class Mode : uint8_t { Move, Turn, Scale };

  Mode mode = Mode::Move;

  // The gizmo keeps this angular size, seen from `eye`.
  void watchFrom(Vec3 eye, float angle) {
    eye_ = eye;
    angle_ = angle;
  }

  // Returns whether the pointer took a handle.
  bool grab(const Workspace& workspace, const Pointer& pointer);
  // Slides the selected block on the level, held at this point.
  void grabBody(const Workspace& workspace, const Pointer& pointer, Vec3 point);
  void drag(Workspace& workspace, const Pointer& pointer);
  void release() { drag_.reset(); }
  void hover(const Workspace& workspace, const Pointer& pointer) { hovered_ = handleAt(workspace, pointer); }

  bool isUnder(const Workspace& workspace, const Pointer& pointer) const {
    return handleAt(workspace, pointer) != None;
  }
  bool dragging() const { return drag_.has_value(); }
  Dimension reading(const Workspace& workspace) const;
  void draw(const Workspace& workspace, Drawing& overlay) const;

 private:
  // The first three are the axes. A wire's points follow the last.
  enum Handle : int16_t { None = -1, X, Y, Z, Middle, Aim, FirstPoint };
  struct Frame {
    Vec3 centre;
    glm::mat3 axes;
    float size;
  };
  struct Drag {
    Handle handle;
    Mode mode;
    Block block;  // As it was.
    Frame frame;
    Vec3 start, planeNormal;
    Ray ray;
    bool begun = false;
    std::vector<Block> others;  // Of the selection, as they were.
  };

  std::optional<Frame> frameOf(const Workspace& workspace) const;
  Handle handleAt(const Workspace& workspace, const Pointer& pointer) const;
  std::vector<Change> slid(const Workspace& workspace, const Pointer& pointer, Vec3 offset) const;
  Quat turnFor(const Workspace& workspace, Vec3 offset) const;
  void takeOthersAlong(Workspace& workspace, Vec3 offset) const;
  std::vector<Change> changesFor(const Workspace& workspace, const Pointer& pointer, Vec3 point) const;

  Vec3 eye_{0};
  float angle_ = 0.1F;
  Handle hovered_ = None;
  std::optional<Drag> drag_;
};

}  // namespace pleach
